SELECT case_id, option, avg(option_loads.overload_s)
FROM option_loads JOIN runs USING (run)
GROUP BY case_id, option;
