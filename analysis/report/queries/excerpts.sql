SELECT case_id, stretch
FROM excerpts JOIN runs USING (run);
