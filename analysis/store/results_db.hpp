#pragma once

#include "analysis/runs/job.hpp"
#include "analysis/runs/outlook.hpp"
#include "analysis/store/database.hpp"
#include "analysis/store/origin.hpp"
#include "analysis/store/trace_folder.hpp"

#include <chrono>
#include <map>

namespace takt {

/// The version of summary.json and of results.db.
inline constexpr int results_format = 1;

/// The swept or tuned keys of a case, as a JSON object.
std::string factors_json(const Case& definition);

/// Writes results.db, and gives back what an earlier, interrupted command left in it.
class ResultsDb {
public:
    /// Throws an InputError, which says what changed, when the file holds results of another origin.
    /// `stopped` ends a wait for another program's lock.
    ResultsDb(const std::filesystem::path& file, const Origin& origin, std::function<bool()> stopped = {});

    /// Of the takt that began these results.
    std::string first_version();
    /// The checksum of each input file, by its name.
    Origin inputs();
    /// Whether they were begun by a takt that did not level its plans.
    bool predates_level_plans();

    /// Throws an InputError, which names the key, when the stored case with this id is another.
    /// Returns the warm-up with which it was run before, if it was.
    std::optional<Time> add_case(std::size_t id, const Case& definition);

    void add_setup(std::size_t id, const Setup& setup);
    void add_run(std::size_t id, const Job& job, const RunResult& result);
    void add_excerpt(std::int64_t run, const std::string& excerpt);
    bool has_excerpt(std::int64_t run);

    /// Call it straight after add_run(), so that the two are committed together.
    void add_trace_parts(std::int64_t run, const PartSizes& sizes);
    PartSizes trace_parts(std::int64_t run);
    void forget_run(std::int64_t run);
    /// The KPIs of a case's stored runs, by replication. One that a run did not count is not a number.
    std::map<std::int64_t, std::vector<double>> runs_of(std::size_t id);
    /// Likewise their figures by items_of() the plant, for the runs that counted them.
    std::map<std::int64_t, std::vector<double>> breakdowns_of(std::size_t id, const Plant& plant);

    std::vector<Outlook> outlooks_of(std::size_t id);

    /// For each working period after the warm-up, the means over the case's runs of the KPIs that might drift.
    std::map<std::string, std::vector<double>> watched_series(std::size_t id);

    /// Commits are slow, so runs share them. Call this often: it commits when the last commit is some tenths old.
    void commit_if_due();
    void commit();

    /// Wall-clock time spent in storing runs.
    double seconds() const { return std::chrono::duration<double>(spent_).count(); }

private:
    using Clock = std::chrono::steady_clock;

    void begin();

    /// Preparing takes longer than running, so a statement that serves every case is kept. Read all its rows.
    Statement& prepared(const std::string& sql);

    Database database_;
    Statement insert_run_;
    Statement insert_period_;
    Statement insert_load_;
    Statement insert_item_;
    Statement insert_delay_;
    std::map<std::string, Statement> statements_; ///< by their SQL
    bool in_transaction_ = true;                  ///< the first began as the file was opened
    Clock::time_point committed_;
    Clock::duration spent_{};
};

} // namespace takt
