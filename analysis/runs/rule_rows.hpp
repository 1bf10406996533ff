#pragma once

#include "solver/rules/rule_counter.hpp"

#include <boost/json/array.hpp>

namespace takt {

/// What the page needs to draw cars against rules, with a row for each name among them.
class RuleRows {
public:
    explicit RuleRows(Rules rules);

    /// A `Rule` of analysis/report/page/types.d.ts for each row.
    const boost::json::array& heads() const { return heads_; }

    /// The rows that name the car.
    boost::json::array naming(OptionSet car) const;

    /// Adds the car to the counter, and returns a `Breach` for each rule that it breaks at `position`. A simulated
    /// launch is `spaced` by empty carriers as the forced rules need, and so breaks none of those.
    boost::json::array breaches(RuleCounter& counter, OptionSet car, std::int64_t position, bool spaced = false) const;

private:
    Rules rules_;
    std::vector<std::size_t> row_of_; ///< by rule
    boost::json::array heads_;
};

} // namespace takt
