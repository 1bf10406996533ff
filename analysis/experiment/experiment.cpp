#include "analysis/experiment/experiment.hpp"

#include "analysis/findings/findings.hpp"
#include "analysis/findings/wording.hpp"
#include "analysis/planning/plan_book.hpp"
#include "analysis/report/report.hpp"
#include "analysis/results/drift.hpp"
#include "analysis/runs/breakdown.hpp"
#include "analysis/score/review.hpp"
#include "analysis/store/forecast_files.hpp"
#include "analysis/store/result_files.hpp"
#include "analysis/store/score_files.hpp"
#include "analysis/system/output_file.hpp"
#include "analysis/system/version.hpp"
#include "analysis/tune/goal.hpp"
#include "analysis/tune/tuner.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace takt {
namespace {

/// The report's close-up has room for the variants of one point of a sweep, and not for very many.
constexpr std::size_t most_shown_cases = 6;

Origin origin_of(const ScenarioReader& reader, const ExperimentOptions& options, Origin particulars) {
    particulars.merge(checksums_of(reader.files()));
    particulars.merge(Origin(options.own_code));
    particulars["trace"] = options.trace ? "on" : "off";
    return particulars;
}

std::vector<std::filesystem::path> inputs_of(const ScenarioReader& reader) {
    std::vector<std::filesystem::path> inputs = reader.files();
    inputs.emplace_back(reader.experiment().file());
    return inputs;
}

/// The case at the middle of the ranges, or else at either end: values that are each fine may not fit together.
std::optional<Case> sample_case(ScenarioReader& reader, const Tuning& tuning) {
    std::optional<Case> sample;
    for (const double share : {0.5, 0.0, 1.0}) {
        std::vector<Node> values;
        for (const TunedKey& key : tuning.keys) {
            values.push_back(key.value_at(std::lerp(key.least, key.most, share)));
        }
        if (Mistakes().collect([&] { sample = reader.single_case(values); })) {
            break;
        }
    }
    return sample;
}

/// Holds a command's results folder, from before its first run until its report is written.
class ResultsWriter {
public:
    ResultsWriter(const ScenarioReader& reader, const ExperimentOptions& options, const Origin& particulars)
        : reader_(reader), options_(options), targets_(read_targets(reader.experiment())),
          folder_(options.out, what_to_do(options), inputs_of(reader)),
          store_(folder_ / "results.db", origin_of(reader, options, particulars), options.stopped),
          traces_(folder_ / "trace") {}

    const ResultsFolder& folder() const { return folder_; }
    ResultsDb& store() { return store_; }
    const std::vector<KpiLimit>& targets() const { return targets_; }

    /// One that stores its runs here.
    Campaign start_campaign(Executor& executor) {
        return {store_, executor, options_.trace ? &traces_ : nullptr, options_.threads, options_.progress};
    }

    /// Runs the cases, and picks among them.
    Outcome run_cases(std::vector<Case> cases, Executor& executor) {
        Campaign campaign = start_campaign(executor);
        for (Case& each : cases) {
            const bool shown = each.typical && campaign.cases().size() < each.baseline + most_shown_cases;
            campaign.add(std::move(each), shown);
        }
        campaign.run();
        Outcome outcome{.cases = campaign.take_cases(), .remarks = reader_.warnings()};
        end_campaign(campaign, outcome);
        outcome.comparisons = compare_variants(outcome.cases);
        outcome.choice = decide(outcome.cases);
        if (outcome.choice && !outcome.cases.front().definition.scenario.from_now) { // the replay opens on it
            campaign.show(outcome.cases[outcome.choice->chosen]);
        }
        return outcome;
    }

    /// Joins the campaign's traces, and adds to the outcome what the store and the clock know.
    void end_campaign(const Campaign& campaign, Outcome& outcome) {
        for (const std::size_t id : all_ids(outcome.cases)) {
            if (!outcome.cases[id].definition.scenario.from_now) { // a forecast is not meant to settle
                judge_drift(outcome.cases[id], store_.watched_series(id));
            }
        }
        if (const std::string first = store_.first_version(); first != version()) {
            outcome.remarks.push_back(
                fmt::format("takt {} began these results, and its runs may differ from those of this one", first));
        }

        std::vector<std::int64_t> finished;
        std::int64_t failed = 0;
        for (const CaseRuns& runs : outcome.cases) {
            failed += std::ssize(runs.failures);
            for (const auto& [replication, values] : runs.kpis) {
                finished.push_back(runs.run_number(replication));
            }
        }
        traces_.join(finished, failed == 0);
        outcome.timing = {.planning_seconds = campaign.planning_seconds(),
                          .run_seconds = campaign.run_seconds(),
                          .runs_made = campaign.runs_made(),
                          .runs_resumed = std::ssize(finished) + failed - campaign.runs_made()};
    }

    void write(Outcome& outcome) {
        outcome.targets = targets_;
        outcome.findings = findings_of(outcome);
        put_in_words(outcome.findings, outcome.cases);
        write_runs_csv(folder_ / "runs.csv", outcome.cases);
        outcome.timing.wall_seconds = std::chrono::duration<double>(Clock::now() - started_).count();
        outcome.timing.storing_seconds = store_.seconds();
        write_summary(folder_ / "summary.json", outcome, options_.command, store_.inputs());
        write_report(folder_);
    }

private:
    using Clock = std::chrono::steady_clock;

    /// With no database there is nothing to resume, and other results in the folder are not to be lost.
    static ResultsFolder::Earlier what_to_do(const ExperimentOptions& options) {
        std::error_code unreadable;
        const bool resumable = std::filesystem::exists(options.out / "results.db", unreadable);
        return options.earlier == ResultsFolder::Earlier::keep && !resumable ? ResultsFolder::Earlier::refuse
                                                                             : options.earlier;
    }

    Clock::time_point started_ = Clock::now();
    const ScenarioReader& reader_;
    const ExperimentOptions& options_;
    std::vector<KpiLimit> targets_; ///< read before the folder is touched
    ResultsFolder folder_;
    ResultsDb store_;
    TraceFolder traces_;
};

/// Keeps a real sequence as the one run of a case, so that whatever reads results reads it too.
CaseRuns store_as_run(Case definition, const SequenceScore& score, ResultsDb& store) {
    definition.variant = "actual";
    const Tally& tally = score.tally;
    std::vector<double> values = score.kpis;
    for (std::size_t kpi = 0; kpi < built_in_kpis().size(); ++kpi) { // a run counts its losses and its output otherwise
        values[kpi] = kpis()[kpi].of_sequence ? values[kpi] : std::nan("");
    }
    const std::vector<double> breakdown = breakdown_of(tally, definition.scenario.plant);
    const auto setup = std::make_shared<const Setup>(Setup{std::make_shared<const Scenario>(definition.scenario)});
    store.add_case(0, definition);
    store.add_setup(0, *setup);
    store.add_run(0, {setup, 1, 1},
                  {.kpis = values,
                   .breakdown = breakdown,
                   .overload = std::isnan(score["overload_s"]) ? std::vector<double>() : tally.overload,
                   .delays = {tally.delays.begin(), tally.delays.end()}});
    store.commit();
    return {.definition = std::move(definition), .warmup = 0, .kpis = {{1, values}}, .breakdowns = {{1, breakdown}}};
}

} // namespace

std::vector<Case> runnable_cases(ScenarioReader& reader) {
    std::vector<Case> cases = reader.cases();
    std::set<const OrdersSpec*> checked;
    for (const Case& each : cases) {
        if (const OrdersSpec& orders = *each.scenario.orders; orders.optimise && checked.insert(&orders).second) {
            check_batch_limit(*orders.book);
        }
    }
    return cases;
}

Outcome run_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options) {
    std::vector<Case> cases = runnable_cases(reader);
    options.accepted();
    ResultsWriter results(reader, options, {{"kind", "run"}, {"cases", std::to_string(cases.size())}});
    Outcome outcome = results.run_cases(std::move(cases), executor);
    results.write(outcome);
    return outcome;
}

Outcome forecast_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options) {
    reader.start_from_now();
    std::vector<Case> cases = reader.cases();
    options.accepted();
    ResultsWriter results(reader, options, {{"kind", "forecast"}, {"cases", std::to_string(cases.size())}});
    ForecastOutcome forecast;
    std::string no_workbook;
    const auto list = [&](const Scenario& scenario) {
        forecast.list = options.list_launches(scenario);
        no_workbook = write_launch_list(results.folder().path(), forecast.list, scenario);
    };
    const bool alone = cases.size() == 1; // then the list need not wait for the runs
    if (alone) {
        results.store().add_case(0, cases.front()); // refuses another's results before their list is replaced
        list(cases.front().scenario);
    }
    Outcome outcome = results.run_cases(std::move(cases), executor);
    forecast.listed = case_to_list(outcome.cases, outcome.choice);

    forecast.today = outcome.choice ? outcome.choice->today.value_or(forecast.listed) : forecast.listed;
    if (!alone) {
        list(outcome.cases[forecast.listed].definition.scenario);
    }
    for (const std::size_t id : all_ids(outcome.cases)) {
        forecast.cases.push_back(prospects_of(outcome.cases[id].definition.scenario, results.store().outlooks_of(id)));
    }
    if (!no_workbook.empty()) {
        outcome.remarks.push_back(no_workbook);
    }
    outcome.forecast = std::move(forecast);
    results.write(outcome);
    return outcome;
}

Outcome tune_experiment(ScenarioReader& reader, Executor& executor, const ExperimentOptions& options) {
    Tuning tuning = read_tuning(reader);
    const std::optional<Case> sample = sample_case(reader, tuning);
    if (sample && sample->scenario.orders->optimise) { // refused before the folder is touched
        check_batch_limit(*sample->scenario.orders->book);
    }
    std::optional<SequenceScore> actual;
    if (tuning.match_actual) {
        actual = score_sequence(sample ? sample->scenario : reader.single_case({}).scenario, reader.actual());
        tuning.targets = targets_from(*actual);
    }
    options.accepted();
    ResultsWriter results(reader, options, {{"kind", "tune"}, {"tune", to_line(*reader.experiment().find("tune"))}});
    Campaign campaign = results.start_campaign(executor);
    Tuner tuner(reader, tuning, campaign);
    Outcome outcome = tuner.run(std::move(actual));
    for (const char* key : {"compare", "sweep"}) {
        if (const Node* unused = reader.experiment().find(key); unused != nullptr && !unused->items.empty()) {
            outcome.remarks.push_back(fmt::format("`{}` plays no part in tuning", key));
        }
    }
    write_file(results.folder() / "tuned.yaml", tuner.tuned_scenario());
    results.end_campaign(campaign, outcome);
    results.write(outcome);
    return outcome;
}

Outcome score_experiment(ScenarioReader& reader, ExperimentOptions options) {
    ActualSequence actual = reader.actual();
    Remarks doubts{.warnings = reader.warnings()}; // before the plant is read, whose logs and settings play no part
    auto [definition, plant] = reader.scored_case(actual);
    doubts.merge(definition.scenario.orders->book->remarks);
    Outcome outcome{.remarks = std::move(doubts.warnings)};

    const OwnKpis of_logs(log_kpi_names());
    SequenceScore& score = outcome.actual.emplace(score_sequence(definition.scenario, actual));
    review_score(score, definition.scenario, actual, std::move(plant), read_targets(reader.experiment()));
    actual = {}; // a year of scans is much to hold while the files are written
    options.accepted();
    options.trace = false;
    if (options.earlier == ResultsFolder::Earlier::keep) { // there is nothing to resume
        options.earlier = ResultsFolder::Earlier::refuse;
    }
    ResultsWriter results(reader, options, {{"kind", "score"}});

    const CaseRuns& runs = outcome.cases.emplace_back(store_as_run(std::move(definition), score, results.store()));
    write_scored_cars(results.folder() / "scored-cars.csv", score, *runs.definition.scenario.orders->book);
    results.write(outcome);
    return outcome;
}

} // namespace takt
