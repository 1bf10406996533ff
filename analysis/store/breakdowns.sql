-- A run that did not count `weighted_violations` has no breakdown either.
SELECT replication, kind, name, figure
FROM runs LEFT JOIN breakdowns USING (run)
WHERE case_id = ? AND weighted_violations IS NOT NULL;
