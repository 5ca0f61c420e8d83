package io.github.gjsp.example;

import io.github.gjsp.Solvers;
import io.github.gjsp.io.JsonForms;
import io.github.gjsp.jackson3.GjspJackson3Module;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** A service that solves, shows progress and plans again. */
@SpringBootApplication(proxyBeanMethods = false)
public class PlanningService {
    public static void main(String[] arguments) {
        SpringApplication.run(PlanningService.class, arguments);
    }

    @Bean
    Solver solver(@Value("${planning.time-limit}") Duration limit) {
        return Solvers.memetic().timeLimit(limit).build();
    }

    /** Spring finds the module by itself. This bean only asks for dates beside the ticks. */
    @Bean
    GjspJackson3Module gjspWithDates() {
        return new GjspJackson3Module(JsonForms.defaults().withDates());
    }
}
