SELECT case_id, bin, sum(cars)
FROM delays JOIN runs USING (run)
GROUP BY case_id, bin;
