#pragma once

#include "scenarios/builders/scenario.hpp"
#include "scenarios/cases/sweep.hpp"
#include "scenarios/cases/unused_settings.hpp"
#include "scenarios/logs/actual_sequence.hpp"

namespace takt {

class InputFiles;
struct RealPlant;

/// The flags that change a scenario, as they were typed.
struct Overrides {
    std::vector<std::string> set;       ///< KEY=VALUE
    std::optional<std::string> compare; ///< KEY=A,B
    std::vector<std::string> sweep;     ///< KEY=A,B
};

struct Case {
    std::string variant;
    std::vector<Factor> factors;
    std::size_t baseline = 0; ///< the index of the case that it is compared with; its own for a baseline
    bool typical = false;     ///< every swept key has its typical value
    Scenario scenario;
    double holding = 0; ///< the sum of its keys whose role that is
    /// Of a variant that differs from another in nothing that the plant can choose: the first key in which it does.
    std::string what_if;
};

/// A scenario file with its overrides, from which cases are made. Every method throws an InputError with all the
/// mistakes that it finds.
class ScenarioReader {
public:
    ScenarioReader(const std::filesystem::path& file, const Overrides& overrides);
    /// `folder` is where the files that it names are looked for.
    ScenarioReader(Node document, const std::filesystem::path& folder, const Overrides& overrides);
    ~ScenarioReader();

    /// Whether the scenario says where the plant stands.
    bool has_now() const;
    /// From here on the cases start there. Until then `now` plays no part.
    void start_from_now();

    /// Every variant at every point of the sweep. The variants of one point stand together, the baseline first.
    std::vector<Case> cases();

    /// The one case with `values` set, each at its dotted key. `compare` and `sweep` play no part in it.
    Case single_case(const std::vector<Node>& values);

    /// The orders alone, for which the scenario need not describe a plant.
    std::shared_ptr<const OrdersSpec> orders(bool keep_other_columns);
    /// The paint shop's `batch_limit`, for which it need not either.
    std::optional<int> paint_batch_limit() const;

    /// Whether the scenario names an actual sequence.
    bool has_actual() const;
    /// Reads it, which nothing else does. Its file and remarks join files(), notes() and warnings().
    ActualSequence actual();

    /// The case against which that is scored, for which the scenario needs no horizon, shops or buffers.
    std::pair<Case, RealPlant> scored_case(const ActualSequence& actual);

    /// Whether the scenario can only be meant for that.
    bool is_only_for_scoring() const;

    /// The case with `values` as a scenario file that works from any folder.
    std::string yaml_of(const std::vector<Node>& values) const;

    /// `compare`, `sweep` and `tune`, as written. Their shapes are checked.
    const Node& experiment() const { return experiment_; }

    /// The order books, logs and other tables read so far.
    const std::vector<std::filesystem::path>& files() const;

    /// What was made of each table so far.
    const std::vector<TableReading>& tables() const;

    /// How the files were read, such as the columns that takt does not use.
    const std::vector<std::string>& notes() const;
    /// What may change the meaning of the cases so far, such as a dropped column of dates or a setting that none uses.
    std::vector<std::string> warnings() const;

private:
    Node with(const std::vector<Node>& values) const;
    boost::json::value check_only(std::initializer_list<const char*> names) const;
    void read_observed(const Setting& setting, boost::json::value& checked, Mistakes& mistakes);
    void read_trucks(const Setting& root, boost::json::value& checked, Mistakes& mistakes);
    Node with_tabled_parts(Node document, Mistakes& mistakes);
    void check_size(const Scenario& one, std::size_t cases, std::int64_t runs, Mistakes& mistakes) const;
    void note_overruled(const std::vector<Node>& variants);
    Scenario read_scenario(const Node& written, Mistakes& mistakes);

    Node base_;
    Node experiment_;

    bool from_now_ = false;
    std::vector<std::string> set_keys_;
    std::vector<std::string> overruled_;
    UnusedSettings unused_;
    std::unique_ptr<InputFiles> inputs_;
};

} // namespace takt
