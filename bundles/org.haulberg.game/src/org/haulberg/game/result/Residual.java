package org.haulberg.game.result;

/**
 * The largest violation of one of the game's conditions.
 *
 * @param condition the condition, such as "stock balance"
 * @param size the violation, relative to the size of the condition's terms
 * @param place where it is largest, such as "plant 3, period 2"; empty if the condition holds exactly
 */
public record Residual(String condition, double size, String place) {}
