package io.github.gjsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.front.Criterion;
import io.github.gjsp.front.Front;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page of a front. */
class FrontBrowserTest extends InBrowser {
    @BeforeEach
    void waitForFrames() {
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    /** The text of the chosen point's page, once its chart is drawn. */
    private static String chosen() {
        browser.switchTo().frame(browser.findElement(By.tagName("iframe")));
        browser.findElement(By.cssSelector("#chart text"));
        String text = browser.findElement(By.tagName("body")).getText();
        assertThat(browser.executeScript("return [window.hacked, document.querySelector('img, b')]"))
                .isEqualTo(java.util.Arrays.asList(null, null));
        browser.switchTo().defaultContent();
        return text;
    }

    @Test
    void aClickOrAKeyShowsThatPointsChartAndNamesStayText() throws IOException {
        open(
                FrontReport.of(FrontReportTest.ofThree(Criterion.of(Term.MAKESPAN), Criterion.of(Term.TOTAL_LOAD)))
                        ::writeHtml);
        assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(ReportTest.HOSTILE);
        assertThat(element("across").isDisplayed()).isFalse();
        assertThat(chosen()).contains("Point 1", "makespan 7 · total load 14", "<b>quick</b>", "{{data}}");
        new Actions(browser).click(all(".point").get(2)).perform();
        assertThat(chosen()).contains("Point 3", "Makespan\n12");
        assertThat(all("#points .chosen")).singleElement().returns("3 12 12", WebElement::getText);
        element("plot").sendKeys(Keys.ARROW_LEFT);
        assertThat(chosen()).contains("Point 2", "Makespan\n9");
        all("#points tbody td:last-child").get(0).click();
        assertThat(chosen()).contains("Point 1");
        new Actions(browser).sendKeys(Keys.ARROW_DOWN).perform();
        assertThat(chosen()).contains("Point 2");
    }

    @Test
    void theAxesAreChosenAndAPointWithNoChartSaysSo() throws IOException {
        Front front = FrontReportTest.ofThree(
                Criterion.of(Term.MAKESPAN),
                Criterion.of(Term.TOTAL_LOAD),
                Criterion.of("<b>twice</b>", times -> 2 * times.value(Term.MAKESPAN)));
        open(new FrontReport(front, 1, Locale.ROOT)::writeHtml);
        assertThat(element("left-out").getText()).contains("only 1 of the 3 points");
        assertThat(element("plot").getText()).contains("total load").doesNotContain("twice");
        int before = all(".point").get(0).getRect().getY();
        all("#up option").get(2).click();
        assertThat(element("plot").getText()).contains("<b>twice</b>").doesNotContain("total load");
        assertThat(all(".point").get(0).getRect().getY()).isGreaterThan(before);
        new Actions(browser).click(all(".point.bare").get(0)).perform();
        assertThat(element("no-chart").getText()).contains("Point 2 has no chart");
    }

    @Test
    void aPointOfAStaffedShopHasItsDispatchLists() throws IOException {
        Front front = FrontSolvers.nsga2(Term.TARDY_JOBS, Term.SETUP_TIME)
                .populationSize(4)
                .generations(0)
                .build()
                .solve(ProblemFiles.read(
                        Path.of(System.getProperty("gjsp.root"), "docs/examples/tool-room-orders.xlsx")));
        open(FrontReport.of(front)::writeHtml);
        assertThat(chosen()).contains("Late jobs", "Dispatch lists", "Setter").doesNotContain("The search");
    }

    @Test
    void aLinkWithinAPointsPageScrollsToItsPlace() throws IOException {
        ProblemBuilder shop = Problem.builder("all late");
        IntStream.range(0, 9)
                .forEach(number -> shop.job("J" + number, job -> job.due(0).operation("1", step -> step.on("M", 5))));
        open(FrontReport.of(FrontSolvers.nsga2(Term.TARDY_JOBS, Term.MAKESPAN)
                .generations(0)
                .build()
                .solve(shop.build()))::writeHtml);
        browser.switchTo().frame(browser.findElement(By.tagName("iframe")));
        browser.findElement(By.cssSelector("#chart text"));
        browser.findElement(By.linkText("and 6 more")).sendKeys(Keys.ENTER);
        assertThat(browser.findElement(By.cssSelector("#late-jobs:target")).getText())
                .contains("J8");
        browser.switchTo().defaultContent();
        assertThat(((Number) browser.executeScript("return scrollY")).doubleValue())
                .isPositive();
    }
}
