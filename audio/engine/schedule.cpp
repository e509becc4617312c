#include "audio/engine/schedule.h"

#include "audio/units/factory.h"

#include <algorithm>
#include <ranges>

namespace talea::audio {
namespace {

using patch::Op;

std::size_t hashOf(const patch::Plan& plan) {
    std::size_t hash = plan.left;
    for (const patch::Node& node : plan.nodes) {
        hash = hash * 1000003 + static_cast<std::size_t>(node.op) + std::hash<SoundDataPtr>()(node.data);
        for (const patch::NodeIndex input : node.inputs)
            hash = hash * 31 + input;
    }
    return hash;
}

/// Takes the products at the end of a tone apart into their factors, and moves their operations to the end.
void findFactors(Schedule& schedule) {
    std::vector<Operation>& operations = schedule.operations;
    std::vector<bool> isNeeded(2 * schedule.plan.nodes.size());
    std::vector<bool> isProduct(isNeeded.size());
    schedule.factors = {{{schedule.left}, {schedule.right}}};
    for (Operation& operation : std::views::reverse(operations)) {
        const patch::Node* const divisor =
            operation.op == Op::Divide ? &schedule.plan.nodes[operation.inputs[1] / 2] : nullptr;
        const bool scales = divisor && divisor->op == Op::Constant;
        isProduct[operation.wire] =
            (operation.op == Op::Multiply || scales) && !isNeeded[operation.wire] &&
            std::ranges::all_of(schedule.factors, [&](const auto& factors) {
                return factors.size() + std::ranges::count(factors, operation.wire) <= mostFactors;
            });
        if (!isProduct[operation.wire]) {
            for (const std::uint32_t input : operation.inputs)
                isNeeded[input] = true;
            continue;
        }
        if (scales) {
            // A constant has no right channel, so that wire is free for its inverse.
            operation.op = Op::Multiply;
            schedule.constants.push_back({++operation.inputs[1], divisor->slot, true});
        }
        for (std::vector<std::uint32_t>& factors : schedule.factors)
            for (auto count = std::erase(factors, operation.wire); count > 0; --count)
                factors.insert(factors.end(), operation.inputs.begin(), operation.inputs.end());
    }
    schedule.firstProduct =
        operations.size() - std::ranges::stable_partition(operations, [&](const Operation& operation) {
                                return !isProduct[operation.wire];
                            }).size();
}

void findFollowers(Schedule& schedule) {
    std::vector<bool> follows(2 * schedule.plan.nodes.size());
    for (const Schedule::Constant& constant : schedule.constants)
        follows[constant.wire] = true;
    // The products are left out, since they do not run in every block.
    for (Operation& operation : std::span(schedule.operations).first(schedule.firstProduct)) {
        operation.followsControls =
            isArithmetic(operation.op) &&
            std::ranges::all_of(operation.inputs, [&](std::uint32_t wire) { return follows[wire]; });
        follows[operation.wire] = operation.followsControls || operation.op == Op::Control;
    }
}

/// Gives a buffer back as soon as its last reader has run, so that a block's work stays in the nearest cache.
/// Returns how many are needed.
std::size_t assignBuffers(Schedule& schedule) {
    std::vector<std::size_t> lastRead(2 * schedule.plan.nodes.size(), 0);
    for (std::size_t i = 0; i < schedule.operations.size(); ++i)
        for (const std::uint32_t wire : schedule.operations[i].inputs)
            lastRead[wire] = i;
    lastRead[schedule.left] = lastRead[schedule.right] = schedule.operations.size();
    for (const std::vector<std::uint32_t>& factors : schedule.factors)
        for (const std::uint32_t wire : factors)
            lastRead[wire] = schedule.operations.size();

    std::vector<std::vector<std::uint32_t>> freedAfter(schedule.operations.size() + 1);
    std::vector<std::uint32_t> unused;
    std::uint32_t count = 0;
    for (std::size_t i = 0; i < schedule.operations.size(); ++i) {
        Operation& operation = schedule.operations[i];
        for (std::uint32_t channel = 0; channel < (operation.stereo ? 2U : 1U); ++channel) {
            if (unused.empty())
                unused.push_back(count++);
            operation.buffers[channel] = unused.back();
            unused.pop_back();
            freedAfter[std::max(i, lastRead[operation.wire + channel])].push_back(operation.buffers[channel]);
        }
        unused.insert(unused.end(), freedAfter[i].begin(), freedAfter[i].end());
    }
    return count;
}

int latencyOf(const patch::Plan& plan, double rate) {
    std::vector<int> late;
    for (const patch::Node& node : plan.nodes) {
        int frames = 0;
        for (const patch::NodeIndex input : node.inputs)
            frames = std::max(frames, late[input]);
        const auto own = isUnit(node.op) ? factoryOf(node.op).latency : nullptr;
        late.push_back(frames + (own ? own(rate) : 0));
    }
    return std::max(late[plan.left], late[plan.right]);
}

/// The controls whose every use is as the gate of an envelope.
std::vector<bool> findGates(const patch::Plan& plan) {
    std::vector<bool> gates(plan.nodes.size(), true);
    gates[plan.left] = gates[plan.right] = false;
    for (const patch::Node& node : plan.nodes)
        for (std::size_t i = 0; i < node.inputs.size(); ++i)
            if (node.op != Op::GatedAdsr || i + 1 < node.inputs.size())
                gates[node.inputs[i]] = false;
    return gates;
}

} // namespace

std::optional<double> Schedule::startValue(std::uint32_t wire, const std::vector<double>& values) const {
    const patch::Node& wanted = plan.nodes[wire / 2];
    if (wanted.op == Op::Constant || wanted.op == Op::Control)
        return values[wanted.slot];

    std::vector<std::optional<float>> known;
    const auto scratch = std::make_unique<Buffer>();
    for (const patch::Node& node : std::span(plan.nodes).first(wire / 2 + 1)) {
        std::optional<float> value;
        if (node.op == Op::Constant || node.op == Op::Control) {
            value = static_cast<float>(values[node.slot]);
        } else if (isArithmetic(node.op) && known[node.inputs.front()] && known[node.inputs.back()]) {
            const Row a{{*known[node.inputs.front()]}};
            const Row b{{*known[node.inputs.back()]}};
            const Lanes one{.width = 1};
            value = *bestKernels()
                         .arithmetic(one, node.op, Wire::steady(a.data()), Wire::steady(b.data()), *scratch)
                         .data;
        }
        known.push_back(value);
    }
    return known.back();
}

const SchedulePtr& ScheduleCache::find(const patch::PlanPtr& plan) {
    if (const auto known = byAddress_.find(plan.get()); known != byAddress_.end())
        return known->second.schedule;

    const std::size_t hash = hashOf(*plan);
    SchedulePtr schedule;
    for (auto [entry, end] = byHash_.equal_range(hash); entry != end && !schedule; ++entry)
        if (SchedulePtr candidate = entry->second.lock(); candidate && candidate->plan == *plan)
            schedule = std::move(candidate);
    if (!schedule) {
        schedule = compile(*plan);
        byHash_.emplace(hash, schedule);
    }
    if (byAddress_.size() >= forgetAt_)
        forgetUnused();
    return byAddress_.emplace(plan.get(), Known{plan, schedule}).first->second.schedule;
}

void ScheduleCache::forgetUnused() {
    std::erase_if(byAddress_, [](const auto& entry) { return entry.second.plan.use_count() == 1; });
    const auto expired = [](const auto& entry) { return entry.second.expired(); };
    std::erase_if(byHash_, expired);
    forgetAt_ = 2 * byAddress_.size() + 8;
}

SchedulePtr ScheduleCache::compile(const patch::Plan& plan) {
    auto schedule = std::make_shared<Schedule>();
    schedule->plan = plan;
    const std::vector<bool> gates = findGates(plan);
    std::vector<std::uint32_t> endingOf(plan.nodes.size());
    std::vector<std::uint32_t>& wireOf = schedule->wireOf;
    const auto isBypassed = [&](const patch::Node& node) {
        return node.op == Op::Meter && pace_ == Pace::Offline;
    };

    for (std::uint32_t index = 0; index < plan.nodes.size(); ++index) {
        const patch::Node& node = plan.nodes[index];
        if (node.op == Op::Right) {
            const patch::Node& source = plan.nodes[node.inputs[0]];
            wireOf.push_back(isBypassed(source) ? wireOf[source.inputs[1]]
                                                : wireOf[node.inputs[0]] + (isStereo(source.op) ? 1 : 0));
            continue;
        }
        if (isBypassed(node)) {
            wireOf.push_back(wireOf[node.inputs[0]]);
            continue;
        }
        wireOf.push_back(2 * index);
        if (node.op == Op::Constant) {
            schedule->constants.push_back({wireOf[index], node.slot});
            continue;
        }
        Operation operation{.op = node.op,
                            .slot = node.slot,
                            .node = &schedule->plan.nodes[index],
                            .wire = wireOf[index],
                            .stereo = isStereo(node.op)};
        for (const patch::NodeIndex input : node.inputs)
            operation.inputs.push_back(wireOf[input]);
        operation.jumps = node.op == Op::Control && gates[index];
        if (ends(node.op))
            operation.ending = endingOf[index] = schedule->endingCount++;
        operation.supply = supplies_.get(node);
        schedule->operations.push_back(std::move(operation));
    }
    schedule->left = wireOf[plan.left];
    schedule->right = wireOf[plan.right];
    if (std::ranges::count(plan.nodes, Op::Bus, &patch::Node::op) > 0)
        schedule->tonesInGroup = 1;
    findFactors(*schedule);
    findFollowers(*schedule);
    for (std::size_t index = 0; index < schedule->operations.size(); ++index) {
        if (Operation& operation = schedule->operations[index]; isSolo(operation.op)) {
            operation.solo = static_cast<std::uint32_t>(schedule->soloOperations.size());
            schedule->soloOperations.push_back(index);
        }
    }
    schedule->latency = latencyOf(plan, supplies_.rate());
    schedule->silence = SilenceRule(plan, endingOf);
    if (const std::size_t count = assignBuffers(*schedule); count > sharedBufferCount)
        schedule->ownBuffers.assign(threads_, std::vector<Buffer>(count));
    return schedule;
}

} // namespace talea::audio
