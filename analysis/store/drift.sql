-- The series that are watched for a drift, for case ?1 after its warm-up. A few dozen runs show one as well as thousands.
-- The name in braces becomes a mean for each KPI that is declared `watched`.
SELECT {means}
FROM periods JOIN cases USING (case_id) JOIN series USING (period)
WHERE case_id = ?1 AND from_s >= warmup_s AND working_s > 0
  AND run IN (SELECT run FROM runs WHERE case_id = ?1 ORDER BY run LIMIT 50)
GROUP BY period
ORDER BY period;
