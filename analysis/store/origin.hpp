#pragma once

#include "scenarios/cases/scenario_reader.hpp"

#include <map>

// Whether stored results belong to the experiment that is to be resumed.
namespace takt {

/// What results were made from; see the table `origin` in schema.sql.
using Origin = std::map<std::string, std::string>;

/// An entry for each file, named so that moving the scenario's folder changes nothing.
Origin checksums_of(const std::vector<std::filesystem::path>& files);

// Each throws an InputError that says what has changed.
void check_same_origin(const Origin& stored, const Origin& now);
void check_same_case(const std::string& stored_variant, const std::string& stored_json, const Case& now);

/// Each dotted key of a scenario with its value. A list of plain values stays one value, even when it is empty.
boost::json::object dotted_keys(const boost::json::value& scenario);

} // namespace takt
