-- The head at which the log was last found intact, signed by the service. It has one row at most.
CREATE TABLE last_verified (
    statement TEXT NOT NULL,
    signature TEXT NOT NULL
);
