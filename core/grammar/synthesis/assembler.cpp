#include "core/grammar/synthesis/assembler.h"

#include "core/patch/instruction_machine.h"

#include <QRegularExpression>

#include <map>

namespace talea::grammar {
namespace {

using patch::InstructionMachine;
using MachineCode = InstructionMachine::Code;

constexpr std::size_t mostCells = 50'000;

/// Builds one program.
class Assembler {
public:
    bool empty() const { return listing_.empty(); }

    void add(const QString& statement) {
        static const QRegularExpression word(R"(\w+|\S)");
        statement_ = statement.toStdString();
        QStringList words;
        for (const QRegularExpressionMatch& match : word.globalMatch(statement))
            words << match.captured().toLower();
        if (words.size() == 3 && words[1] == "is" && isCellName(words[0])) {
            const std::uint32_t address = addressOf(words[0]);
            data_[address] = wordOfDigits(words[2]);
        } else if (words.size() >= 3 && words.size() % 2 == 1 && words[1] == "=") {
            addAssignment(words);
        } else {
            refuse(localize("Write 'v1 is 5', 'v1 = v1 + c1' or 'out = v1'."));
        }
        if (data_.size() + instructions_.size() > mostCells)
            refuse(localize("A program is limited to %1 instructions.", mostCells));
        listing_ += statement_ + '\n';
    }

    AssembledProgram finish() && {
        if (std::ranges::count(instructions_, MachineCode::Output, InstructionMachine::codeOf) == 0)
            throw Fault(localize("A program needs at least one 'out = …' statement."));
        AssembledProgram program{std::move(listing_)};
        for (const std::uint32_t word : data_)
            program.code.push_back(InstructionMachine::cell(MachineCode::Data, word));
        program.code.insert(program.code.end(), instructions_.begin(), instructions_.end());
        return program;
    }

private:
    static bool isCellName(const QString& word) {
        static const QRegularExpression name("^[vc][0-9]+$");
        return name.match(word).hasMatch();
    }

    [[noreturn]] void refuse(const std::string& why) const {
        throw Fault(localize("Cannot read the statement '%1'. %2", statement_, why));
    }

    std::uint32_t wordOfDigits(const QString& digits) const {
        bool isNumber = false;
        const std::uint32_t word = digits.toUInt(&isNumber);
        if (!isNumber || word > InstructionMachine::wordMask)
            refuse(localize("'%1' is no variable, no constant and no number from 0 to %2.",
                            digits.toStdString(), InstructionMachine::wordMask));
        return word;
    }

    std::uint32_t addressOf(const QString& operand) {
        const auto [entry, isNew] = addresses_.try_emplace(operand, static_cast<std::uint32_t>(data_.size()));
        if (isNew)
            data_.push_back(isCellName(operand) ? 0 : wordOfDigits(operand));
        return entry->second;
    }

    void put(MachineCode code, std::uint32_t address = 0) {
        instructions_.push_back(InstructionMachine::cell(code, address));
    }

    void addAssignment(const QStringList& words) {
        static const QStringList operators{"+", "and", "xor", "-", "*", "/", "or", "eqv", "imp", "nand"};
        if (words[2] == "random")
            put(MachineCode::Random);
        else
            put(MachineCode::Load, addressOf(words[2]));
        for (qsizetype at = 3; at < words.size(); at += 2) {
            const qsizetype index = operators.indexOf(words[at]);
            if (index < 0)
                refuse(localize("The operators are: %1.", operators.join(' ').toStdString()));
            put(static_cast<MachineCode>(index), addressOf(words[at + 1]));
        }
        if (words[0] == "out")
            put(MachineCode::Output);
        else if (isCellName(words[0]) && words[0].startsWith('v'))
            put(MachineCode::Store, addressOf(words[0]));
        else
            refuse(localize("Only 'out' and the variables v1, v2 … can be assigned to."));
    }

    std::string statement_;
    std::string listing_;
    std::map<QString, std::uint32_t> addresses_;
    std::vector<std::uint32_t> data_;
    std::vector<std::uint32_t> instructions_;
};

} // namespace

std::vector<AssembledProgram> assemble(std::string_view listing) {
    static const QRegularExpression separator("[;\n]");
    static const QRegularExpression heading("^program( [0-9]+)?$", QRegularExpression::CaseInsensitiveOption);
    std::vector<AssembledProgram> programs;
    Assembler assembler;
    for (const QString& written : QString::fromUtf8(listing).split(separator)) {
        const QString statement = written.simplified();
        if (heading.match(statement).hasMatch()) {
            if (!assembler.empty())
                programs.push_back(std::exchange(assembler, {}).finish());
        } else if (!statement.isEmpty()) {
            assembler.add(statement);
        }
    }
    programs.push_back(std::move(assembler).finish());
    return programs;
}

std::vector<AssembledProgram> generatePrograms(const Request& request) {
    if (!request.mapping)
        throw Fault(localize("This grammar needs a mapping that writes its programs as text."));
    return assemble(generateText(request, Stage::Mapped));
}

std::string unitCallOf(const AssembledProgram& program, std::string_view speed) {
    // A listing that was assembled has no character that needs an escape.
    const std::string line =
        QString::fromStdString(program.listing).trimmed().replace('\n', "; ").toStdString();
    return "instructions(\"" + line + '"' + (speed.empty() ? "" : ", speed: ") + std::string(speed) + ')';
}

} // namespace talea::grammar
