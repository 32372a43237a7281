-- The views of `episweep sql`, for a Spark of your own. Set `out` to the result folder:
--
--   spark-sql --hivevar out=results/quickstart -i conf/views.sql
--
-- A statement ends with a semicolon at the end of a line. docs/queries.md has the notebook recipe.

CREATE OR REPLACE TEMPORARY VIEW summaries AS
SELECT * FROM parquet.`${out}/summaries`;

CREATE OR REPLACE TEMPORARY VIEW failures AS
SELECT * FROM parquet.`${out}/failures`;

-- One row for each threshold rule of each scenario.
CREATE OR REPLACE TEMPORARY VIEW thresholds AS
SELECT scenario_id, model, population, r0, gamma, epsilon, q_eff, h_shape, z_shape, zeta, upsilon,
       base_cost, levels, u_max, initial_infected, initial_prevalence, label, model_parameters,
       carried, optimal_cost, rule.prevalence, rule.cost, rule.ratio
FROM summaries LATERAL VIEW explode(thresholds) AS rule;

-- One row for each run of each stored policy: u holds from i_from to i_to, both included.
CREATE OR REPLACE TEMPORARY VIEW policies AS
SELECT scenario_id, model, population, r0, gamma, epsilon, q_eff, h_shape, z_shape, zeta, upsilon,
       base_cost, levels, u_max, initial_infected, initial_prevalence, label, model_parameters,
       carried, run.compartments,
       try_element_at(run.compartments, 's') AS s, try_element_at(run.compartments, 'e') AS e,
       run.i_from, run.i_to, run.u, run.r_controlled
FROM summaries LATERAL VIEW explode(policies) AS run;
