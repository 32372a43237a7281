-- The 20 scenarios in which never adjusting loses most. A regret of 0.31 is 31% above the optimum.
SELECT constant_regret, best_constant_u, u_initial,
       model, population, r0, zeta, upsilon, q_eff, h_shape, model_parameters, scenario_id
FROM summaries
WHERE constant_regret IS NOT NULL
ORDER BY constant_regret DESC, scenario_id
LIMIT 20
