#pragma once

#include "scenarios/tables/left_out_rows.hpp"
