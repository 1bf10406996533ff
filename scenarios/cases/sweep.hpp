#pragma once

#include "scenarios/yaml/document.hpp"
#include "sim/model/role.hpp"

#include <boost/json/value.hpp>

namespace takt {

/// A swept or tuned key with its value in one case.
struct Factor {
    std::string key;
    std::string typed; ///< "5%"
    std::string json;  ///< "0.05"
    Role role = Role::decision;
    bool own = false;     ///< in a sweep, it is the scenario's own value
    bool typical = false; ///< it is that, or else the nearest to it, or else the middle one by size
};

/// `value.key` is the dotted key. A single value is checked on its own; a value with parts only with its case, where
/// other keys may complete it.
Factor factor_of(const Node& value, Mistakes& mistakes);

/// Every combination of the swept values, numbered from 0 with the last key changing fastest.
class Sweep {
public:
    /// `keys` are the items of `sweep`, each a list or a range. Throws an InputError when they and the variants make
    /// too many cases. `given` is the checked scenario without them.
    Sweep(std::vector<Node> keys, std::size_t variants, const boost::json::value& given, Mistakes& mistakes);

    std::size_t points() const { return points_; }

    /// Each with its dotted key.
    std::vector<Node> values_at(std::size_t point) const;
    std::vector<Factor> factors_at(std::size_t point) const;

private:
    template <typename Item>
    std::vector<Item> pick(const std::vector<std::vector<Item>>& by_key, std::size_t point) const;

    std::vector<std::vector<Node>> values_;
    std::vector<std::vector<Factor>> factors_;
    std::size_t points_ = 1;
};

} // namespace takt
