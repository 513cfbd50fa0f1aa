/** Runs the packaged plans through the register, from their first allocation to expiry. */
package allot.rules.programmes;
