#include "solver/exact/cbc.hpp"

#include "solver/model/deadline.hpp"

#include <CbcEventHandler.hpp>
#include <CbcModel.hpp>
#include <ClpEventHandler.hpp>
#include <ClpSolve.hpp>
#include <OsiClpSolverInterface.hpp>

// Cbc 2.10's own driver (CbcMain1, and the C interface on top of it) keeps its state in globals, and so does its
// zero-half cut generator. This file uses neither: each call has a CbcModel of its own, and shares nothing.
// It adds no cuts at all, which on this program only slow the search.
namespace takt {
namespace {

/// Cbc takes a linear program that was cut short for an infeasible one, so nothing that it concludes after the deadline
/// is believed.
struct Watch {
    const SolverSettings& settings;
    bool stopped = false;
    double least_cost = 0;

    bool time_is_up() { return stopped = stopped || out_of_time(settings); }
};

class SimplexWatcher final : public ClpEventHandler {
public:
    explicit SimplexWatcher(Watch& watch) : watch_(&watch) {}

    ClpEventHandler* clone() const override { return new SimplexWatcher(*this); }
    int event(Event event) override { return event == endOfIteration && watch_->time_is_up() ? stop : carry_on; }

private:
    static constexpr int stop = 0;
    static constexpr int carry_on = -1;

    Watch* watch_;
};

class TreeWatcher final : public CbcEventHandler {
public:
    explicit TreeWatcher(Watch& watch) : watch_(&watch) {}

    CbcEventHandler* clone() const override { return new TreeWatcher(*this); }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent event) override {
        if (event != node && event != treeStatus) {
            return noAction;
        }
        if (watch_->time_is_up()) {
            return stop;
        }
        if (event == treeStatus && model_->parentModel() == nullptr) {
            watch_->least_cost = std::max(watch_->least_cost, model_->getBestPossibleObjValue());
        }
        return noAction;
    }

private:
    Watch* watch_;
};

void load(OsiClpSolverInterface& solver, const LinearProgram& program) {
    std::vector<double> factors;
    std::vector<int> columns;
    std::vector<CoinBigIndex> starts = {0};
    std::vector<double> row_least;
    std::vector<double> row_most;
    for (const LinearProgram::Row& row : program.rows) {
        for (const LinearProgram::Term term : row.terms) {
            factors.push_back(static_cast<double>(term.factor));
            columns.push_back(term.variable);
        }
        starts.push_back(static_cast<CoinBigIndex>(factors.size()));
        row_most.push_back(static_cast<double>(row.limit));
        row_least.push_back(row.equal ? row_most.back() : -solver.getInfinity());
    }
    std::vector<double> costs;
    std::vector<double> most;
    std::vector<int> binaries;
    for (const LinearProgram::Variable& variable : program.variables) {
        if (variable.binary) {
            binaries.push_back(static_cast<int>(costs.size()));
        }
        costs.push_back(variable.cost);
        most.push_back(variable.binary ? 1 : solver.getInfinity());
    }
    const CoinPackedMatrix matrix(false, static_cast<int>(costs.size()), static_cast<int>(row_most.size()),
                                  starts.back(), factors.data(), columns.data(), starts.data(), nullptr);
    solver.loadProblem(matrix, nullptr, most.data(), costs.data(), row_least.data(), row_most.data());
    solver.setInteger(binaries.data(), static_cast<int>(binaries.size()));
}

void prepare(OsiClpSolverInterface& solver, Watch& watch) {
    constexpr int interrupt_handling = 2;
    constexpr int off = 1;
    ClpSolve options;
    options.setSpecialOption(interrupt_handling, off); // it would take over Ctrl-C, through a global
    solver.setSolveOptions(options);
    solver.messageHandler()->setLogLevel(0);
    solver.getModelPtr()->setLogLevel(0);
    const SimplexWatcher watcher(watch);
    solver.getModelPtr()->passInEventHandler(&watcher);
}

} // namespace

CbcResult run_cbc(const LinearProgram& program, const std::vector<double>& start, const SolverSettings& settings) {
    Watch watch{settings};
    OsiClpSolverInterface solver;
    prepare(solver, watch);
    load(solver, program);
    solver.resolve(); // the dual simplex alone, which unlike a presolve can be stopped at any time
    if (watch.time_is_up() || !solver.isProvenOptimal()) {
        return {};
    }
    watch.least_cost = solver.getObjValue();

    CbcModel model(solver);
    model.setLogLevel(0);
    const TreeWatcher watcher(watch);
    model.passInEventHandler(&watcher);
    if (settings.node_limit > 0) {
        model.setMaximumNodes(static_cast<int>(std::min<std::int64_t>(settings.node_limit, COIN_INT_MAX)));
    }
    if (!start.empty()) {
        model.setBestSolution(start.data(), static_cast<int>(start.size()), COIN_DBL_MAX, true);
    }
    model.branchAndBound();

    CbcResult result{.proven = !watch.stopped && model.isProvenOptimal(),
                     .least_cost = watch.stopped ? watch.least_cost : model.getBestPossibleObjValue()};
    if (const double* values = model.bestSolution()) {
        result.values.assign(values, values + program.variables.size());
    }
    return result;
}

} // namespace takt
