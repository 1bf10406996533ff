#pragma once

#include <array>
#include <string>
#include <vector>

namespace takt {

/// A mixed-integer program to be minimised, in no solver's own terms. Every variable is zero or more.
struct LinearProgram {
    /// Spelt stem_1_2, leaving out the numbers that are 0.
    struct Name {
        const char* stem = "";
        std::array<int, 2> numbers{};
    };

    struct Variable {
        Name name;
        double cost = 0;
        bool binary = false;
    };

    struct Term {
        int variable = 0;
        std::int64_t factor = 1;
    };

    struct Row {
        Name name;
        std::vector<Term> terms;
        bool equal = true; ///< else the terms add up to at most `limit`
        std::int64_t limit = 0;
    };

    std::vector<Variable> variables;
    std::vector<Row> rows;

    int add(Variable variable) {
        variables.push_back(variable);
        return static_cast<int>(variables.size()) - 1;
    }
};

/// The program in the LP file format, which Gurobi, CPLEX, HiGHS and Cbc read.
std::string lp_text(const LinearProgram& program);

} // namespace takt
