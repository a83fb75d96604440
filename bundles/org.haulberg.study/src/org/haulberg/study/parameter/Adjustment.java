package org.haulberg.study.parameter;

/** How a number changes a parameter. */
public enum Adjustment {
    /** The number multiplies the scenario's value. */
    FACTOR("×"),
    /** The number replaces the scenario's value. */
    VALUE("="),
    /** The number is added to the scenario's value. */
    AMOUNT("+");

    private final String sign;

    Adjustment(String sign) {
        this.sign = sign;
    }

    /** The parameter's new value. */
    public double apply(double old, double number) {
        return switch (this) {
            case FACTOR -> old * number;
            case VALUE -> number;
            case AMOUNT -> old + number;
        };
    }

    /** Such as {@code markets.price_sensitivity × 1.5}. */
    public String describe(Parameter parameter, double number) {
        boolean subtracts = this == AMOUNT && number < 0;
        return parameter + " " + (subtracts ? "−" : sign) + " " + Decimals.format(subtracts ? -number : number);
    }
}
