-- How often it pays to intervene past the herd-immunity threshold, by model and decade of zeta:
-- zeta_from 1 stands for 1 <= zeta < 10. Left out are models without lasting immunity, and r0 <= 1,
-- where every state is past the threshold.
SELECT model,
       CASE WHEN zeta = 0 THEN 0 ELSE CAST(concat('1e', floor(log10(zeta))) AS DOUBLE) END AS zeta_from,
       count(*) AS scenarios,
       count_if(interventions_past_herd_immunity > 0) AS intervene_past_it,
       round(avg(try_divide(interventions_past_herd_immunity, decision_states)), 4) AS mean_share_of_states
FROM summaries
WHERE interventions_past_herd_immunity IS NOT NULL AND r0 > 1
GROUP BY 1, 2
ORDER BY 1, 2
