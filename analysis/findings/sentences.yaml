# Every sentence that takt can say of its results, by the kind of its finding. Besides words, one may hold:
#
#   {0} {1} {cases}       the finding's cases, by the decisions that tell them apart. The form `in_full` names every
#                         decision, `at` their circumstances too, and `variant` only the variant
#   {name}                a figure. A list reads "a, b and c", or as {name/} "a, b or c"
#   {name:FORM}           %, money, amount (no currency), time, clock, in_full, code, #noun (1 noun, 2 nouns),
#                         label (of a KPI), or a KPI's name. `kpi` is the KPI that the figure `kpi` names; a + adds its unit
#   {name*WORDS}          the words for each item of a list, with that item's figures; {name/WORDS} joins with "or"
#   [A|B]                 the first of these that has all its figures, or else nothing
#   {name?} {name?value}  nothing, but missing unless the figure is there and not false, or has this value
answer:
  # What to do. One of these stands on its own, and comes first unless a size was swept against targets.
  recommendation: "[Keep{stays?}|Choose] {0:in_full}:\
    [{reason?cost} [it saves about {saving:money} [in these hours{per?forecast}|a {per}] \
                    against {1}{against_today?}\
                   |the next cheapest, {1}, would cost about {saving:money} more \
                    [in these hours{per?forecast}|a {per}]]\
    |{reason?backlog} under {1}, cars are left behind in a backlog that keeps growing\
    |{reason?output} [{1} builds {their_loss:%} fewer cars{stays?}|it builds {gain:%} more cars than {1}]\
    |{reason?violations} it builds as many cars as {1}[, to within {output_loss:%}], with {fewer:%} fewer \
        [weighted {weighted?}]violations\
    |{reason?hard} it breaks hard rules less often than {1}\
    |{reason?holding} it takes less buffer or stock than {1}, and [costs no more{per?}|has {more:%} more \
        [weighted {weighted?}]violations[ and {output_loss:%} less output]|has {output_loss:%} less output\
        |is no worse in output and [weighted {weighted?}]violations]\
    |{reason?outbuilt} {1} builds {behind:%} fewer cars than {busiest:in_full}\
    | no other case finished its runs]\
    [, but it builds {unbuilt:%} fewer cars than {busiest:in_full}\
    |, but it breaks a hard rule ({broken:code})\
    |, but it misses the target for {missed:label}\
    |, but it leaves a backlog that keeps growing{backlog?}\
    |, but it still loses {stands:%} of its cycles to blocked bodies\
    |, but it works longer hours{longer_hours?}\
    |, but it holds some cars back by about {max_delay:max_delay+}].\
    [ The two also differ in {unlike:code}, which the plant cannot choose, so this is no fair comparison.]"
  change: "Change from {0:in_full} to {equals/:in_full}; the runs cannot tell which of those is best."
  level: "[Their cost does{priced?}|Output and violations do] not decide between {cases}."
  no_winner: "There is no winner yet: [{1} has fewer [weighted {weighted?}]violations than {0}, but may build
    {their_loss:%} fewer cars|{0} is in the lead, but [on a single replication{single?}|the runs cannot tell it from
    {open/:case}]]."
  unpriced_cars: "At these prices {0:in_full} is the cheapest, but it builds {unbuilt:%} fewer cars than {1}, and those
    have no price[, as `lost_launches` counts only what blocks cost{blocks_priced?}]. Give `completed` a negative price,
    what a car earns, before you choose."
  unpriced_backlog: "At these prices {0:in_full} is the cheapest, but it leaves a growing backlog, and that has no
    price. Put one on `overdue` before you choose."
  none_sound: "No case can be recommended: each loses output, leaves a growing backlog or has runs that failed."
  no_decision: "There is nothing to choose: the cases differ only in {keys:code}, and takt recommends no circumstance,
    price or method.[ If the plant can buy the change, give its price as the variant's `costs.fixed`.{can_be_bought?}]"
  no_answer: "[No car was launched after the warm-up{finished?}|No run finished], so there is no answer."
  # What goes with that.
  circumstances: "That is at {held*{key}={typed}}, [as in the scenario{own?}|the nearest to the scenario's own or else
    the middle of those swept]."
  no_today: "[The plant as it is, {0}, did not finish its runs|The scenario's own values are not among those swept], so
    this does not say what a change would gain."
  unfinished: "Runs failed under {cases:at}, so the choice is among the rest."
  what_if: "{cases} cannot be chosen, as {keys:code} is no decision of the plant's.[ If the plant can buy the change,
    give its price as the variant's `costs.fixed`.{can_be_bought?}]"
  pair: "{0} builds [{more:%} more cars than|{fewer:%} fewer cars than|as many cars as] {1:in_full} ({output:kpi+}[
    against {their_output:kpi}][, in {hours} working hours against {their_hours}])[, though that may be
    noise{may_be_noise?}][, with {violations:violations_per_100} violations per 100 cars against
    {their_violations:violations_per_100}[ (weighted, {weighted:violations_per_100} against
    {their_weighted:violations_per_100})]][, and {in_sequence:in_sequence} in sequence against
    {their_in_sequence:in_sequence}].[ A year of it costs {cost:money} against {their_cost:money}.]"
  twins: "The runs of {twins:in_full} are the very same as those of {0}."
  free_hours: "The extra hours of {0} count as free until `costs` puts a price on them."
  backlog: "Under {cases} a backlog is still growing at the end: [up to {several?}]{overdue:#car} overdue, and a longest
    delay of {max_delay:max_delay+}."
  catch: "The catch against {1}: {worse*{kpi:label} [up{rises?}|down] from {theirs:kpi} to {ours:kpi+}}.[ Also worse:
    {others:label}.]"
  false_gain: "{1} looks better in {kpis:label}[, among others{more?}], but it leaves cars unbuilt."
  no_catch: "Nothing is clearly worse under {0} than under {1}, by more than 1%."
  more_than_noise: "Over {replications} replications, the lead of {0} over {1} in {kpi:label} is more than noise."
  single_run: "With one replication, nobody can tell whether a difference is more than noise."
  more_runs: "More than these {replications} replications may single out a winner."
  by_point: "[{0:variant} is the best variant at every point of the sweep{everywhere?}|Of the sweep's {points} points,
    {wins*{case:variant} is the best variant at {points:#point}}[; at {open:#point} the runs name no winner]|The runs
    single out no variant at any point of the sweep]."
  range: "[Where the line does not stand still{running?}|Over the cases], [the cost of a year{kpi?cost}|{kpi:label}]
    [runs from {least:kpi+} ({0:at}) to {most:kpi} ({1:at})|is about {least:kpi+}]."
  first_cause: "[Under {0:in_full}, the{several?}|The] first cause of lost launches is {name:code}[ from {supplier}],
    with {lost} of the {all} that a run loses[, though the runs cannot tell it from {next:code}]."
  first_supplier: "Of the suppliers, {name} costs the most launches, {lost} in a run[, though the runs cannot tell it
    from {next}]."
  # The targets, and how much is enough.
  target_missed: "[Under {0:in_full} the{several?}|The] plant misses its target for {targets*{kpi:label} ({mean:kpi+}
    against {asked}[, which may be noise{narrow?}])}."
  target_met: "[Under {0:in_full} the{several?}|The] plant meets its target for {targets*{kpi:label} ({mean:kpi+}
    against {asked}[, which may be noise{narrow?}])}."
  target_flattered: "[Under {0:in_full} the{several?}|The] plant meets its target for {targets*{kpi:label}} only as the
    line stands still. A target for `lost_launches` would say how much it may."
  target_unknown: "The target for {kpis:code} is neither met nor missed, as [runs failed{failed?}|the runs do not count
    it]."
  who_meets: "[All {all} cases meet the targets{every?}|Of the {all} cases, {count} [meets{count?1}|meet] the
    targets[: {cases:at}{few?}]|None of the {all} cases meets the targets][; for {narrow:#case}, noise may turn that]."
  best_that_meets: "Among the choices that meet them, {0:in_full} is [the best{sure?}|in the lead]."
  enough: "To [meet the targets{targets?}|lose no launch to blocked bodies], [{variant:variant}|the plant] needs
    {needs*[at most {leanest?}][{key}=]{least}[ at {at}][ (the least swept){leanest?}][ (uneven: {lesser} is enough
    too, but not all between)][ (but with {fails} it is no longer so)][ (but builds {unbuilt:%} fewer cars than with
    {largest})]}.[ Noise may move that{all_unsure?}.| Noise may move the answer at {unsure}.]"
  never_enough: "Nothing that was swept, up to {key}={largest}, is enough[ for {variant:variant}] to [meet the
    targets{targets?}|lose no launch to blocked bodies][ at {needs/{at}}][, though that may be noise{narrow?}]."
  more_needs: "The report and summary.json say how much is enough in the rest of the sweep."
  rarer_runs: "That holds for [this one run{runs?1}|these {runs} runs]: another has up to one chance in {odds} of
    needing more."
  # Money.
  payback: "{0} invests {capital:money} more than {1}, which [pays back in {years:#year}[; with 95% confidence in
    {low:#year} [to {high:#year}|or more, or never]]|never pays back, by the means]."
  per_car: "The working times differ, so cars are compared: one costs {cost:money} instead of {their_cost:money}."
  saving: "With 95% confidence, a {per} costs between {low:amount} and {high:money} less under {0} than under {1}."
  unbuilt_car: "The choice is wrong if a car that is not built costs over {price:money} more than `costs` says."
  cost: "It costs {per_year:money} a year[, or {per_car:money} a car][; the largest part is for [the fixed
    amount{largest?fixed}|the capital{largest?capital}|{largest:label}]{largest?}]."
  turning_prices: "[The choice would change if {turns/[its fixed amount{name?fixed}|its capital{name?capital}|the price
    put on {name:label}] [rose{rises?}|fell] from {price:amount} to {turn:money}}|No price for a KPI or a key, however
    far it moved alone, would change the choice]."
  unpriced: "Money plays no part in this, as not every case has `costs` in the same currency."
  # One case.
  output: "The plant completes {per_hour:throughput_per_hour} cars a working hour, and its bottleneck is {bottleneck}[:
    assembly loses {lost:%} of its cycles to blocked bodies]."
  quality: "[There are {violations:violations_per_100} violations per 100 cars; ]{in_sequence:in_sequence} of the cars
    keep their place in the sequence, the average car is {mean_displacement:mean_displacement+} from its plan, and the
    longest delay is {max_delay:max_delay+}.[ Those figures flatter it: they leave out {overdue:#car} still overdue at
    the end, but for the longest delay.]"
  # A tuning. One of the first six comes first.
  fit: "[With {0}, the model fits the log in all {kpis} KPIs that it gives{fits?}|The model does not fit the log, even
    with {0}[. It fails on {misses*{kpi:label} ({actual:kpi} in the log, {low:kpi} to {high:kpi} in the model)}]].[ It
    also fails on {others:label}.]"
  not_feasible: "Nothing is feasible: no setting that was tried [gives the figures asked for{match?}|meets the goal].
    The nearest is {0}."
  match: "The plant comes near the figures asked for with {0}."
  wins_by_standing: "The best setting, {0:in_full}, looks good only because [it builds {unbuilt:%} fewer cars than
    {1}|the line stands still for {lost:%} of its cycles]. [That is no real saving: give `completed` a negative price,
    what a car earns{by_cost?}|Add a limit on `lost_launches` or `throughput_per_hour` under `subject_to`], and tune
    again."
  keep_as_given: "Keep {0:in_full}, as given: no setting that was tried is clearly cheaper, though tuned.yaml has the
    best trial's values."
  best_setting: "[The goal is best met at {0:at}, but {keys:code} is no decision of the plant's|Choose {0:in_full}[: it
    saves about {saving:money} a {per} against {1}]]."
  goal: "The goal is to {goal}. After {trials:#trial}, on {replications:#fresh replication}, {results*{kpi} is
    {mean:kpi+}[ ± {half_width:kpi}][ in the counted time{kpi?cost}]}."
  narrow_limit: "The limit on {kpi} lies within that interval, so more replications might move the answer."
  one_sample: "The actual sequence is one draw of {cars:#car}, so the setting is an estimate.[ If the scenario is right
    in all else, then with 95% confidence {spans*{key} lies between {least} and {most}}.]"
  try_stops: "[The plant launched more cars than the model{more?}: check|The plant launched fewer cars than the model,
    so something stopped it: try a `shortage`, breakdowns or a smaller buffer, and check] the calendar and assembly's
    cycle."
  try_bursts: "[The plant ran undisturbed for longer than the model, so its trouble comes in bursts: try a `shortage`,
    or blocking with a `gap`{more?}|The plant was disturbed more evenly than the model: try blocking with no `gap`]."
  try_tail: "[The plant held a few cars back longer than the model: try a second disruption that is rare and long, or
    rework{more?}|The model holds cars back longer than the plant did: try a shorter `lasts`]."
  try_policy: "For the violations, check that the scenario has the plant's own `policy`, and `orders.plan: as-given`."
  try_ranges: "Try wider ranges under `vary`, another kind of disruption, the plant's own `policy`, or a `replay` of
    the stops that `takt score` finds."
  # A real sequence.
  last_week: "[[The logged part of week{partial?}|Week] {week} missed its target for {missed*{kpi:label} ({mean:kpi+}
    against {asked})}|[The logged part of week{partial?}|Week] {week} met its target for {met*{kpi:label} ({mean:kpi+}
    against {asked})}|In [the logged part of {partial?}]week {week}, [{in_sequence:in_sequence} of the {cars} cars were
    launched in sequence|no car of the orders was launched]]."
  also_met: "It met its target for {met*{kpi:label} ({mean:kpi+} against {asked})}."
  weeks_before: "It launched {cars:#car}[, {in_sequence:in_sequence} of them in sequence][, against
    {before:in_sequence} in week {previous}][ and {usual:in_sequence} over the {weeks} weeks before it].[ Of those,
    {missing} missed a target.{weeks?}| That week missed a target.{missing?}]"
  week_begun: "The log ends within week {week}, after {cars:#car}[, {in_sequence:in_sequence} of them in sequence]."
  not_in_part: "The target for {kpis:code} is for a whole week, and is not judged on a part."
  log_targets: "The log has no dates, and so no weeks.[ As a whole it missed its target for {missed*{kpi:label}
    ({mean:kpi+} against {asked})}.][ It met its target for {met*{kpi:label} ({mean:kpi+} against {asked})}.]"
  worst_shift: "The worst shift [of week {week}|in the log] began on {began}: {in_sequence:in_sequence} of its
    {cars:#car} were in sequence."
  stops: "[In week {week}|In the whole log] the line [stopped once{stops?1}, on {began} for {length:time}[, and lost
    {lost} launch[{lost?1}|es]]|stopped {stops} times[, and lost {lost} launches]. The longest stop began on {began} and
    lasted {length:time}[ ({its_lost} launch[{its_lost?1}|es])]|had no stop of {shortest:time} or more]."
  losses_unknown: "[The scenario names no shifts, so {pauses:#gap} in the log [was{pauses?1}|were] taken for time off.
    ]To learn what stops cost, give [`calendar.shifts`{pauses?}[ and {no_cycle?}]][`shops.assembly.cycle`{no_cycle?}]."
  missing_cars: "{count:#car} [is{count?1}|are] still missing, though later ones were launched[. The oldest
    are{more?}|:] {cars*{id:code}[ (due {due})]}."
  not_reached: "The line had not reached the last {count:#car} planned for the log's days."
  supplier_pages: "[{late:#truck} [was{late?1}|were] late, {its} of them from {name}. ]Each supplier has a page in
    the folder `suppliers`."
  in_sequence: "[Over all {weeks} weeks, {in_sequence:in_sequence} of the {cars} cars were launched in sequence|{in_sequence:in_sequence} of the {cars} cars were launched in sequence; {overtaken}
    [was{overtaken?1}|were] overtaken by a car that was planned later|The one car was launched as planned{cars?1}|All
    {cars} cars were launched in the planned order]."
  latest: "{on_position:on_position} of the cars were launched at their planned position, and the average car was
    {mean_displacement:mean_displacement+} from it. The latest was {id:code}, by [{delay:#position} ({delay_s:time} by
    the log)|{delay:#position}{no_cycle?}|{delay:max_delay+}]."
  violations: "[There were {per_100:violations_per_100} violations per 100 cars[; the rule with the most is
    {option:code}, with {most} of the {all}]|No rule was broken]."
  broke_hard_rule: "The hard rule {name:code} ({limit}) was broken at position[s{several?}] {places}."
  days: "From day to day, the share in sequence ran from {least:in_sequence} (day {worst}) to {most:in_sequence} (day
    {best})."
  cause: "Cars [in the colour{colour?}|with] {name:code} lost their turn more often: {with:in_sequence} of them were in
    sequence, against {without:in_sequence} of the others. [Nearly the same cars have {inseparable:code}, so the log
    cannot tell which is the cause|Neither the days nor [the options{colour?}|the colours or other options] explain
    that, so look at [the paint shop{colour?}|the supply of that part] first]."
  # A forecast.
  line_stops: "[Under {0:in_full} the{named?}|The] line [may stop, with a chance of {chance:%}: if so,|stops] at \
    [about {at:clock} (from {low:clock} to {high:clock})|{at:clock}], for {minutes:#minute}.\
    [ With further stops it stands for {in_all:#minute}, on average.]"
  line_runs: "[Under {0:in_full} the{named?}|The] line does not run short of free bodies before {until:clock}."
  runs_out: "{part:code} [has run out{already?}|[may run out, with a chance of {chance:%}: if so,|runs out] at \
    [about {at:clock} (from {low:clock} to {high:clock})|{at:clock}]]."
  other_parts: "[{more:#other part} may run out too|No part runs out]."
  launches: "By {until:clock} assembly launches [about {cars:#car} (from {low} to {high})|{cars:#car}]."
  otherwise: "Under {0:in_full} the line [may stop, with a chance of {chance:%}, at about {at:clock}|stops at {at:clock},
    for {minutes:#minute}|keeps running], and assembly launches about {cars:#car}."
  hindsight: "The scans show what followed: {cars:#car} by {until:clock}, against {expected} in the forecast. [That
    kept within the band throughout{within?}|That left the band by {left:clock}, and was outside it for {outside:%} of
    the time]."
warnings:
  not_in_log: "The target for {kpis:code} is not judged, as the log does not give it. `build_to_schedule` needs dates in
    both files, `overload_s` assembly's `cycle`, `throughput_per_hour` shifts, and `lost_launches` both"
  outside_shifts: "{scans:#scan} [is{scans?1}|are] outside the calendar's working time. Each counts in the shift beside
    it, or else in one of its own. Check `calendar` and `timezone`"
  empty_shifts: "The log has no scan in {shifts:#shift} of the calendar, from {began} on, and that counts as a stop. If
    the plant was closed, say so under `calendar.except`; if not, check that no day's export is missing"
  daily_stop: "On most days the line stands from about {at}, and that counts as a stop. If it is a break, add it to
    `calendar.breaks`"
  night_shift: "The line works through midnight and the scenario names no shifts, so a night shift's cars count on the
    next day. That lowers Build to Schedule, and may make a whole week look partial. Give `calendar.shifts`"
  clocks_changed: "An hour with no scans early on {day} is taken for a change of the clocks, and not for a stop. Name the
    plant's zone, as in `timezone: Europe/Berlin`"
  no_list: "There is no launch list: {why}"
  orders_end: "The orders run out at about {at:clock}. The launch list ends with them, and the runs go on by repeating
    them. Add the next day's orders, or shorten `now.for`"
  full_stock: "The forecast starts with the full `stock` of {parts:code}[, and of {more} more]. Give what is on hand
    under `now.parts`"
  later_rows: "The runs replay {rows:#row} of {file:code} from after `now.time`, as if the future were known. The
    launch list leaves that out. For a log of the past, add `resample: day`"
  # Warnings about the input, and about a scenario before it runs.
  input: "{message}"
  option_load: "option {subject:code} is on {share:in_sequence} of the cars, a load above its ratio of {ratio}, so no
    sequence can keep its rule"
  small_buffer: "the buffer paint_to_assembly is too small for the blocked cars: it can hold {room} aside and must hold
    about {blocked}, so assembly will lose launches"
  no_choice: "the buffer [paint_to_assembly is a {buffer}[ of {capacity}], which leaves {subject:code}|body_to_paint
    reaches only one body, which leaves `paint_policy`] no choice"
  wide_window: "the buffer paint_to_assembly is too small for the policy's window: it holds {capacity}
    [body{capacity?1}|bodies] and the window is {window}"
  full_buffer: "the buffer {subject} {message}"
  high_fill: "the buffer {subject} has a `fill` of {fill}, above its {places:#place}, so that has no effect. Lower
    `fill`, or leave it out"
  idle_lane: "no paint policy sends a body round, so the return lane of body_to_paint stays empty"
  own_calendar: "{subject} works as usual on the dates that another shop's `except` names. A shop's own calendar
    replaces all of the plant's"
  hand_over: "{subject} pass a car only about every {pace:time}: the second takes an empty carrier whenever it just
    misses one. [Give them one fixed cycle, or put the faster first{sections?}|Give the buffer between them a place]"
  cut: "{subject} never work at the same time and have no buffer between them, so the plant stops for good"
  policy: "{message}"
  short_supply: "the trucks of {subject:code} cannot keep up: the line uses {needs} pieces [in the {cover:time} from one
    call-off until the truck of the next is due, and its `stock` is|up to the horizon, and its stock and trucks come to]
    {has}, which is {lacks} too few[. So it is with {others:#more part}]"
  unused_part: "no car takes the part {subject:code}[, or {others:#other}]. Check the spelling of the values under `for`"
  no_stock: "the part {subject:code} has `deliveries` and no `stock`, so it is never short[. So it is with {others:#more
    part}]"
  resampled_cars: "{subject}: `resample` moves {rows:#row} with a car's id to other days, when that car is seldom in the
    plant, so the runs understate what those cost. Name the option instead, or leave `resample` out"
  short_warmup: "the warm-up of {warmup:time} is shorter than the {filling:time} that it takes to fill the plant, so the
    KPIs include its empty start"
  no_repair: "paint has no repair place, so the first rejected body stops the plant for good"
  # Warnings about runs.
  failed: "[{trials} of the trials had a run that failed, as by a deadlock, and count as bad ones|runs failed and are
    left out of the means]"
  few_runs: "[one replication gives no interval; raise `replications` to see the noise{runs?1}|{runs} replications are
    few, so the intervals are wide]"
  no_chance: "the {runs} replications are all the same run, as nothing in them was left to chance, or it never struck.
    The figures hold for that one history, and their intervals of 0 say nothing of another"
  imprecise: "`replications` reached its max of {max} before {subject} had a precision of {precision:%}"
  no_launch: "[assembly does not work{closed?}|no car was launched] after the warm-up, so the KPIs say nothing"
  overdue: "{overdue:#car} [is{overdue?1}|are] still overdue at the end, by {delay:#position} on average[, and the
    backlog is growing{grows?}]. Only launched cars count towards violations, displacement and the share in sequence, so
    those look better than they are"
  breaks_hard_rule: "the hard rule {subject:code} is broken, with {violations:#violation} in a run on average"
  stands_still: &waiting "assembly stands still for {lost:%} of its cycles, with only blocked bodies within reach. A
    line that waits breaks no rule and keeps its order, so overload and stability look better than they are"
  loses_cycles: *waiting
  idle_rows: "{files}: {idle} of {rows:#row} held nothing up. A row acts only in working time before the horizon, and
    only on cars that are in the plant and not yet launched"
  early_rows: "{files}: {early} of {rows:#row} end within the warm-up, which no KPI counts"
  odd_weeks: "the counted weeks have {hours} working hours each, and an ordinary week has {ordinary}. The amounts for a
    year take all 52 weeks to be like the counted ones; simulate ordinary weeks, or a whole year, to price a year"
  old_runs: "{runs} of the runs are from a release that counted fewer KPIs, so those are taken over the other runs. In
    release 1.0, `max_delay` also left out overdue cars"
  unsettled: "`warmup: auto` took half the horizon, the most that it may, so the plant may not have settled; lengthen
    `horizon`"
  drift: "{subject:code} still drifts at the end of the run, so its mean depends on the horizon"
  range_end: "{key:code} is at the end of its range, and the [match{match?}|cheapest] may lie beyond it"
  out_of_trials: "the search used all its {trials} trials; with a larger `tune.trials` it may do better"
  loose_keys: "the goal does not pin down {keys}: quite different values do as well. Add a KPI to the goal or
    replications, or fix a key"
# Ends a warning that does not read the same for every case.
some_cases: "[ (with {0:at}[, and likewise in {likewise} more]){not_all_alike?}]"
