-- Every scenario whose optimal policy tightens somewhere as prevalence grows, most violations first.
SELECT violations, max_violation, first_violation,
       model, population, r0, zeta, upsilon, q_eff, h_shape, model_parameters, scenario_id
FROM summaries
WHERE violations > 0
ORDER BY violations DESC, scenario_id
