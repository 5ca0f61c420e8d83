package io.github.gjsp.example;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Answers bad input with its messages, so that a client can point at the field. */
@RestControllerAdvice
class Refusals {
    record Refusal(List<Message> errors) {}

    @ExceptionHandler({
        HttpMessageNotReadableException.class,
        IllegalArgumentException.class,
        MissingRequestValueException.class,
        TypeMismatchException.class
    })
    @ResponseStatus(HttpStatus.BAD_REQUEST)
    Refusal refuse(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Explained explained) {
                return new Refusal(explained.messages());
            }
        }
        // A code of our own, whose text is in gjsp-messages.properties.
        return new Refusal(List.of(Message.of("service.badRequest").with("cause", failure.getMessage())));
    }
}
