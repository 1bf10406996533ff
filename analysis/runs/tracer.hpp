#pragma once

#include "analysis/runs/job.hpp"
#include "sim/model/observer.hpp"

namespace takt {

struct TraceFile {
    std::string_view name;
    std::string_view heading;
};

/// By TraceTable. A new column goes at the end of its file, and a new file at the end of the list.
inline constexpr std::array<TraceFile, 5> trace_files = {{
    {"cars.csv", "run,id,planned,position,slot,options,colour,"
                 "body_in,body_out,paint_in,paint_out,assembly_in,assembly_out,body\n"},
    {"blocks.csv", "run,id,planned,from,until,cause\n"},
    {"decisions.csv", "run,time,position,why,cars,"
                      "violations_before,displacement_before,violations_after,displacement_after\n"},
    {"moves.csv", "run,time,buffer,body,move,lane\n"},
    {"deliveries.csv", "run,part,due,arrived,quantity\n"},
}};

inline constexpr std::size_t trace_files_of_every_release = 3;

/// Writes a run's rows of the trace files, and passes them on in pieces of bounded size.
class Tracer final : public Observer {
public:
    Tracer(std::int64_t run, const Plant& plant, const Plan& plan, const TraceSink& sink)
        : run_(run), plant_(plant), plan_(plan), sink_(sink) {}

    void car(const Body& body) override;
    void block(const CarOrder& order, Time from, Time until, std::string_view cause) override;
    void move(const BankMove& move) override;
    void delivery(const Delivery& truck) override;
    void decision(const Decision& decision) override;

    void flush();

private:
    void add(TraceTable table, const std::string& row);

    std::int64_t run_;
    const Plant& plant_;
    const Plan& plan_;
    const TraceSink& sink_;
    std::array<std::string, trace_files.size()> pending_;
};

} // namespace takt
