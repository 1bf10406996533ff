#pragma once

#include "analysis/results/case_runs.hpp"

#include <boost/json/value.hpp>

#include <algorithm>

namespace takt {

/// One thing that the results show. Its text cites nothing but its cases and its figures, and nothing reads it.
struct Finding {
    std::string_view kind; ///< a key of findings/sentences.yaml
    CaseIds cases;
    boost::json::object figures;
    std::string text;
    bool warning = false; ///< else it is a sentence of the answer
};

struct Findings : std::vector<Finding> {
    void add(std::string_view kind, CaseIds cases = {}, boost::json::object figures = {}) {
        push_back({kind, std::move(cases), std::move(figures)});
    }

    bool has(std::string_view kind) const { return std::ranges::count(*this, kind, &Finding::kind) > 0; }

    std::vector<std::string> texts(bool warnings) const {
        std::vector<std::string> all;
        for (const Finding& finding : *this) {
            if (finding.warning == warnings) {
                all.push_back(finding.text);
            }
        }
        return all;
    }
};

} // namespace takt
