#pragma once

#include "scenarios/builders/scenario.hpp"
#include "scenarios/keys/setting.hpp"
#include "scenarios/logs/actual_sequence.hpp"
#include "scenarios/logs/standing_bodies.hpp"
#include "scenarios/logs/truck_log.hpp"
#include "scenarios/orders/generate.hpp"

#include <map>
#include <variant>

namespace takt {

/// The tables and order books that a scenario's cases name. Each is read once, however many cases share it.
class InputFiles {
public:
    explicit InputFiles(std::filesystem::path folder) : folder_(std::move(folder)) {}

    /// `root` has `orders`, `options` and `seed`. A generated book has no days until generate_books().
    std::shared_ptr<const OrdersSpec> orders(const Setting& root);

    /// This is the costly part, so it can wait until every case is known to be right.
    void generate_books();

    /// In all the books so far, generated yet or not.
    std::int64_t cars() const { return cars_; }

    std::shared_ptr<const Log> log(const Setting& disruption, const Setting& root, const Scenario& scenario);

    /// The seconds that an `empirical` with a `file` stands for.
    std::shared_ptr<const std::vector<double>> observed(const Setting& empirical);

    /// Those of the table that a part's `deliveries` names.
    std::vector<ListedTruck> trucks(const Setting& part, const Setting& root);

    /// The parts of a `parts_table`, as they would stand under `parts`.
    std::shared_ptr<const Node> tabled_parts(const Setting& table);

    /// `root` has `actual`, and may have `start` and `timezone`.
    ActualSequence actual(const Setting& root);

    /// Lets a scenario that is otherwise whole start from the scans and the bodies that `root` names.
    void start_from_now(const Setting& root, Scenario& scenario);

    /// The books that are read from now on keep the columns that takt does not use.
    void keep_other_columns() { keep_other_columns_ = true; }

    /// From now on trucks() also reads when each was due, and notes that here under its part's name.
    const std::map<std::string, std::vector<DueTruck>>& keep_due_trucks() { return due_trucks_.emplace(); }

    /// Where a file that the scenario names is.
    std::filesystem::path locate(const std::string& name) const { return folder_ / name; }
    /// The same, and throws an InputError when it is not there.
    std::filesystem::path existing(const Setting& name) const;

    /// Adds to the remarks those that are new.
    void warn(std::vector<std::string> warnings) { remarks_.merge({.warnings = std::move(warnings)}); }

    const std::vector<std::filesystem::path>& files() const { return files_; }
    const Remarks& remarks() const { return remarks_; }

private:
    struct BlankBook {
        std::shared_ptr<OrderBook> book;
        OrderRecipe recipe;
        std::uint64_t seed;
    };

    template <typename Content>
    using Cache = std::map<std::string, std::variant<std::shared_ptr<const Content>, InputError>>;

    /// Makes the content under `key` once, and likewise fails once.
    template <typename Content, typename Make>
    static std::shared_ptr<const Content> remember(Cache<Content>& cache, const std::string& key, Make make);

    std::shared_ptr<const OrderBook> read_book(const Setting& root);
    void mark_cars(OrderBook& book);
    Log read_log(const Setting& disruption, const Setting& root, const Scenario& scenario);
    TableFile read_table(const Setting& table, const Setting& root, const std::string& heading,
                         std::filesystem::path path = {});
    std::vector<std::filesystem::path> matching(const Setting& names) const;
    void note(const std::vector<std::filesystem::path>& files, const Remarks& remarks);

    std::filesystem::path folder_;
    Cache<OrderBook> books_;
    Cache<OrdersSpec> orders_;
    Cache<Log> logs_;
    Cache<TruckLog> trucks_;
    Cache<Node> tabled_parts_;
    Cache<ActualSequence> scans_;
    Cache<StandingBodies> standing_;
    Cache<std::vector<double>> observed_;
    bool keep_other_columns_ = false;
    std::optional<std::map<std::string, std::vector<DueTruck>>> due_trucks_;
    std::vector<BlankBook> blank_books_;
    std::int64_t cars_ = 0;
    std::vector<std::filesystem::path> files_;
    Remarks remarks_;
};

} // namespace takt
