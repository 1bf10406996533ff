-- The series that are watched for a drift, for case ?1 after its warm-up. A few dozen runs show one as well as thousands.
SELECT avg(blocked_mean) AS blocked_mean, avg(mean_displacement) AS mean_displacement,
       avg(violations_per_100) AS violations_per_100, avg(throughput_per_hour) AS throughput_per_hour, avg(wip) AS wip
FROM periods JOIN cases USING (case_id) JOIN series USING (period)
WHERE case_id = ?1 AND from_s >= warmup_s AND working_s > 0
  AND run IN (SELECT run FROM runs WHERE case_id = ?1 ORDER BY run LIMIT 50)
GROUP BY period
ORDER BY period;
