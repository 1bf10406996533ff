#include "analysis/campaign/campaign.hpp"

#include "analysis/campaign/warmup.hpp"
#include "analysis/results/precision.hpp"
#include "analysis/runs/make_plan.hpp"
#include "analysis/runs/periods.hpp"
#include "analysis/system/parallel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numbers>
#include <utility>

namespace takt {

Campaign::Campaign(ResultsDb& store, Executor& executor, const TraceFolder* traces, int threads, Progress progress)
    : store_(store), executor_(executor), traces_(traces), threads_(threads), progress_(std::move(progress)) {}

std::size_t Campaign::add(Case definition, bool shown, std::int64_t first_replication) {
    const std::size_t id = cases_.size();
    const std::optional<Time> stored_warmup = store_.add_case(id, definition);
    const std::optional<Time> warmup = definition.scenario.warmup ? definition.scenario.warmup : stored_warmup;
    if (!definition.scenario.warmup && stored_warmup) {
        found_warmups_[definition.scenario.horizon] = *stored_warmup;
    }
    // Each case has room for the most runs that it may need, so a run's number is known before any result is.
    const std::int64_t first_run =
        id == 0 ? 1 : cases_.back().first_run + cases_.back().definition.scenario.replications.count;
    work_.push_back({shown, first_replications(definition.scenario.replications)});
    cases_.push_back({std::move(definition), first_replication, first_run, warmup, store_.runs_of(id)});
    cases_.back().breakdowns = store_.breakdowns_of(id, cases_.back().definition.scenario.plant);
    return id;
}

void Campaign::run() {
    forget_untraced_runs();
    do {
        const std::vector<std::size_t> ids = unfinished();
        make_plans(listed_cases(cases_, ids));
        find_warmups(ids);
        make_runs(ids);
    } while (want_more());
    first_new_ = cases_.size();
}

void Campaign::run_aside(CaseRuns& runs, std::size_t like) {
    make_plans({&cases_[like]});
    const Scenario& scenario = runs.definition.scenario;
    const auto setup = std::make_shared<const Setup>(Setup{std::make_shared<const Scenario>(scenario),
                                                           plans_.at(cases_[like].definition.scenario.orders),
                                                           runs.warmup.value(),
                                                           {scenario.horizon}});
    std::vector<Job> jobs(scenario.replications.count);
    std::ranges::generate(jobs, [&, next = runs.first_replication]() mutable { return Job{setup, 0, next++}; });
    execute(jobs, "runs as long as the log", [&](std::size_t index, RunResult result) {
        if (result.failure.empty()) {
            runs.kpis[jobs[index].replication] = std::move(result.kpis);
            runs.breakdowns[jobs[index].replication] = std::move(result.breakdown);
        }
    });
}

void Campaign::show(const CaseRuns& runs) {
    if (!runs.kpis.contains(runs.first_replication) || store_.has_excerpt(runs.first_run)) {
        return;
    }
    make_plans({&runs});
    const Scenario& scenario = runs.definition.scenario;
    const auto setup = std::make_shared<const Setup>(Setup{std::make_shared<const Scenario>(scenario),
                                                           plans_.at(scenario.orders),
                                                           runs.warmup.value(),
                                                           {scenario.horizon}});
    execute({{setup, runs.first_run, runs.first_replication, false, true}}, "runs for the replay",
            [&](std::size_t, const RunResult& result) {
                if (result.failure.empty()) {
                    store_.add_excerpt(runs.first_run, result.excerpt);
                }
            });
}

/// A run is a pure function, so one whose trace is lost is simply made again.
void Campaign::forget_untraced_runs() {
    if (traces_ == nullptr || (traces_->joined() && unfinished().empty())) {
        return;
    }
    for (CaseRuns& runs : cases_) {
        std::erase_if(runs.kpis, [&](const auto& stored) {
            const std::int64_t run = runs.run_number(stored.first);
            const bool lost = !traces_->holds(run, store_.trace_parts(run));
            if (lost) {
                store_.forget_run(run);
            }
            return lost;
        });
    }
}

std::vector<std::int64_t> Campaign::missing_replications(std::size_t id) const {
    const CaseRuns& runs = cases_[id];
    std::vector<std::int64_t> missing;
    for (std::int64_t replication = runs.first_replication; replication < runs.first_replication + work_[id].wanted;
         ++replication) {
        if (!runs.kpis.contains(replication) && !runs.failures.contains(replication)) {
            missing.push_back(replication);
        }
    }
    return missing;
}

std::vector<std::size_t> Campaign::unfinished() const {
    std::vector<std::size_t> ids;
    for (std::size_t id = first_new_; id < cases_.size(); ++id) {
        if (!missing_replications(id).empty()) {
            ids.push_back(id);
        }
    }
    return ids;
}

/// It owns nothing: the campaign outlives its jobs.
std::shared_ptr<const Scenario> Campaign::scenario_of(std::size_t id) const {
    return {std::shared_ptr<void>(), &cases_[id].definition.scenario};
}

void Campaign::make_plans(const CaseList& cases) {
    const auto started = std::chrono::steady_clock::now();
    std::vector<std::shared_ptr<const OrdersSpec>> unplanned;
    for (const CaseRuns* runs : cases) {
        if (const auto& orders = runs->definition.scenario.orders; plans_.try_emplace(orders).second) {
            unplanned.push_back(orders);
        }
    }
    const bool may_level = unplanned.empty() || !store_.predates_level_plans(); // all runs of a case share one plan
    std::atomic<double> done = 0;
    parallel_for(unplanned.size(), threads_, [&](std::size_t index) {
        double told = 0;
        OrdersSpec orders = *unplanned[index];
        orders.level = orders.level && may_level;
        plans_.at(unplanned[index]) = std::make_shared<const Plan>(make_plan(orders, [&](double share) {
            progress_((done += share - std::exchange(told, share)) / static_cast<double>(unplanned.size()),
                      "planning the orders");
        }));
    });
    planning_seconds_ += std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}

void Campaign::find_warmups(const std::vector<std::size_t>& ids) {
    std::vector<Job> pilots;
    for (const std::size_t id : ids) {
        const Scenario& scenario = cases_[id].definition.scenario;
        if (!cases_[id].warmup && !found_warmups_.contains(scenario.horizon)) {
            pilots.push_back(pilot_job(scenario_of(id), plans_.at(scenario.orders)));
        }
    }
    execute(pilots, "pilot runs", [&](std::size_t index, const RunResult& result) {
        Time& longest = found_warmups_[pilots[index].setup->scenario->horizon];
        longest = std::max(longest, settling_time(pilots[index], result));
    });
    for (const std::size_t id : ids) {
        if (!cases_[id].warmup) {
            cases_[id].warmup = found_warmups_.at(cases_[id].definition.scenario.horizon);
        }
    }
}

void Campaign::set_up(std::size_t id) {
    const Scenario& scenario = cases_[id].definition.scenario;
    if (!work_[id].setup) {
        work_[id].setup = std::make_shared<const Setup>(
            Setup{scenario_of(id), plans_.at(scenario.orders), cases_[id].warmup.value(), period_ends_of(scenario)});
        store_.add_setup(id, *work_[id].setup);
    }
}

/// The cases and replications to run, with cheap and dear cases mixed so that the pace so far tells the time left.
/// The runs of one plan stay together, so that it is sent to each rank once.
std::vector<std::pair<std::size_t, std::int64_t>> Campaign::mixed_runs(const std::vector<std::size_t>& ids) const {
    // Multiples of the golden ratio spread more evenly than random numbers do.
    const auto scattered = [](std::size_t index) {
        return std::fmod(static_cast<double>(index) * std::numbers::phi, 1);
    };
    std::map<const OrdersSpec*, double> plan_places;
    std::vector<std::tuple<double, std::int64_t, double, std::size_t>> places;
    for (const std::size_t id : ids) {
        const OrdersSpec* orders = cases_[id].definition.scenario.orders.get();
        const double plan_place = plan_places.try_emplace(orders, scattered(plan_places.size())).first->second;
        for (const std::int64_t replication : missing_replications(id)) {
            places.emplace_back(plan_place, replication, scattered(id), id);
        }
    }
    std::ranges::sort(places);
    std::vector<std::pair<std::size_t, std::int64_t>> runs;
    runs.reserve(places.size());
    for (const auto& [plan_place, replication, case_place, id] : places) {
        runs.emplace_back(id, replication);
    }
    return runs;
}

void Campaign::make_runs(const std::vector<std::size_t>& ids) {
    std::ranges::for_each(ids, [&](std::size_t id) { set_up(id); });
    std::vector<Job> jobs;
    std::vector<std::size_t> owners;
    for (const auto& [id, replication] : mixed_runs(ids)) {
        owners.push_back(id);
        jobs.push_back({work_[id].setup, cases_[id].run_number(replication), replication, traces_ != nullptr,
                        work_[id].shown && replication == cases_[id].first_replication});
        if (traces_ != nullptr) {
            traces_->begin(jobs.back().run);
        }
    }
    execute(jobs, "runs", [&](std::size_t index, RunResult result) {
        CaseRuns& runs = cases_[owners[index]];
        ++runs_made_;
        run_seconds_ += result.seconds;
        if (result.failure.empty()) {
            const PartSizes parts = traces_ != nullptr ? traces_->finish(jobs[index].run) : PartSizes();
            store_.add_run(owners[index], jobs[index], result);
            store_.add_trace_parts(jobs[index].run, parts);
            runs.kpis[jobs[index].replication] = std::move(result.kpis);
            runs.breakdowns[jobs[index].replication] = std::move(result.breakdown);
        } else {
            runs.failures[jobs[index].replication] = std::move(result.failure);
        }
    });
}

void Campaign::execute(const std::vector<Job>& jobs, const char* noun,
                       const std::function<void(std::size_t, RunResult)>& take) {
    if (jobs.empty()) {
        return;
    }
    double finished = 0;
    bool half_stored = false;
    const auto tick = [&](double under_way) {
        store_.commit_if_due();
        progress_((finished + under_way) / static_cast<double>(jobs.size()),
                  fmt::format("{} of {} {}", finished, jobs.size(), noun));
    };
    const auto finish = [&](std::size_t index, RunResult result) {
        half_stored = true;
        take(index, std::move(result));
        ++finished;
        half_stored = false;
    };
    const auto trace = [&](std::size_t index, TraceTable table, std::string_view rows) {
        traces_->append(jobs[index].run, table, rows);
    };
    try {
        executor_.run(jobs, {finish, tick, trace});
    } catch (...) {
        if (!half_stored) {
            store_.commit();
        }
        throw;
    }
    store_.commit();
}

bool Campaign::want_more() {
    std::map<std::size_t, int> most; // by baseline
    for (std::size_t id = first_new_; id < cases_.size(); ++id) {
        if (cases_[id].definition.scenario.replications.precision) {
            int& shared = most[cases_[id].definition.baseline];
            shared = std::max(shared, next_replications(cases_[id], work_[id].wanted));
        }
    }
    bool more = false;
    for (std::size_t id = first_new_; id < cases_.size(); ++id) {
        const Case& definition = cases_[id].definition;
        if (const int wanted = std::min(most[definition.baseline], definition.scenario.replications.count);
            wanted > work_[id].wanted) {
            work_[id].wanted = wanted;
            more = true;
        }
    }
    return more;
}

} // namespace takt
