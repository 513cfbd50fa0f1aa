# Every revision with these common rules is read in at least this format, whatever its plan.yaml states.
format: 2
