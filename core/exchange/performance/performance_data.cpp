#include "core/exchange/performance/performance_data.h"

#include <QRegularExpression>

namespace talea::perf {
namespace {

class PerformanceReader {
public:
    bool hasEnded() const { return hasEnded_; }

    void take(QString statement, Span span) {
        static const QRegularExpression setting(R"(^(I|W|[0-9]+|\(([0-9]+),([0-9]+)\))=(.*)$)");
        static const QRegularExpression tone(R"(^P\((.*),(.*)\)$)");
        static const QRegularExpression silence(R"(^S(?|\((.*)\)|,(.*))$)");
        static const QRegularExpression program(R"(^([0-9]+),(.*)$)");
        span_ = span;
        statement = statement.toUpper().remove(' ');
        if (statement == "$") {
            // Settings are messages of their own, and events may follow them.
            hasEnded_ = !voice_ && !data_.passages.empty() && !readsSettings_;
            voice_.reset();
            readsSettings_ = false;
        } else if (statement == "V1" || statement == "V2") {
            beginVoice(statement == "V1" ? 0 : 1);
        } else if (const auto set = setting.match(statement); set.hasMatch()) {
            takeSetting(set);
        } else if (const auto rest = silence.match(statement); rest.hasMatch()) {
            add(0, rest.captured(1));
        } else if (const auto played = tone.match(statement); played.hasMatch()) {
            takeTone(played.captured(1), played.captured(2));
        } else if (const auto run = program.match(statement);
                   run.hasMatch() && method_ == Method::Instructions) {
            add(whole(run.captured(1), 1, 30, localize("A program's number")), run.captured(2));
        } else {
            throw Fault(span, localize("Cannot read this. Expected P(hz,ticks), S(ticks), I=n, W=n, V1, V2 "
                                       "or $; or, after I=3, program,ticks."));
        }
    }

    Data finish() && { return std::move(data_); }

private:
    int whole(const QString& text, int low, int high, const std::string& what) const {
        bool isWhole = false;
        const int value = text.toInt(&isWhole);
        if (!isWhole || value < low || value > high)
            throw Fault(span_, localize("%1 must be a whole number from %2 to %3, not '%4'.", what, low, high,
                                        text.toStdString()));
        return value;
    }

    void takeSetting(const QRegularExpressionMatch& match) {
        const QString name = match.captured(1);
        const QString value = match.captured(4);
        if (name == "I") {
            if (value.size() != 1 || !QString("13456").contains(value))
                throw Fault(span_,
                            localize("The method must be 1, 3, 4, 5 or 6, not '%1'.", value.toStdString()));
            method_ = static_cast<Method>(value.toInt());
        } else if (name == "W") {
            wave_ = whole(value, 1, 999, localize("A wave's number"));
        } else if (name.startsWith('(')) {
            const int row = whole(match.captured(2), 1, operatorCount, localize("A row"));
            const int column = whole(match.captured(3), 1, operatorCount, localize("A column"));
            data_.transitions[{row - 1, column - 1}] = whole(value, 0, 255, localize("A weight"));
            readsSettings_ = true;
        } else {
            data_.controls[whole(name, 1, 16, localize("A control's number")) - 1] =
                whole(value, 0, 256, localize("A control"));
            readsSettings_ = true;
        }
    }

    void takeTone(const QString& frequency, const QString& ticks) {
        constexpr double highest = 20'000;
        if (method_ == Method::Instructions)
            throw Fault(span_, localize("After I=3, an event is program,ticks."));
        const double hz = frequency.toDouble();
        if (std::isnan(hz) || hz < 1 || hz > highest)
            throw Fault(span_, localize("A frequency must be from 1 to %1 Hz, not '%2'.", highest,
                                        frequency.toStdString()));
        add(hz, ticks);
    }

    void beginVoice(std::size_t voice) {
        if (voice == 0 || lastVoice_ != 0)
            data_.passages.emplace_back();
        voice_ = lastVoice_ = voice;
    }

    void add(double value, const QString& ticks) {
        constexpr int mostTicks = 4 * 3600 * ticksPerSecond;
        if (!voice_ && (data_.passages.empty() || lastVoice_))
            data_.passages.emplace_back();
        lastVoice_ = voice_;
        readsSettings_ = false;
        data_.passages.back()[voice_.value_or(0)].push_back(
            {span_, method_, wave_, value, whole(ticks, 0, mostTicks, localize("A duration"))});
    }

    Data data_;
    Span span_;
    Method method_ = Method::Wave;
    int wave_ = 1;
    /// The voice that is open, and the one that the last passage ends with.
    std::optional<std::size_t> voice_;
    std::optional<std::size_t> lastVoice_;
    bool readsSettings_ = false;
    bool hasEnded_ = false;
};

} // namespace

Data read(const Source& source, Problems& warnings) {
    const std::string_view text = source.text;
    PerformanceReader reader;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end =
            text[begin] == '$' ? begin + 1 : std::min(text.find_first_of("\n;!$", begin), text.size());
        const QString statement = QString::fromUtf8(text.substr(begin, end - begin)).simplified();
        const Span span{source.asset, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
        if (reader.hasEnded() && !statement.isEmpty() && statement != "$") {
            warnings.push_back({{},
                                localize("%1:%2: what follows the closing $ is ignored.", source.name,
                                         locate(text, span.begin).line),
                                Severity::Warning});
            break;
        }
        if (!statement.isEmpty() && !reader.hasEnded())
            reader.take(statement, span);
        const char stop = end < text.size() ? text[end] : '\n';
        begin = stop == '!'                   ? std::min(text.find('\n', end), text.size())
                : stop == '\n' || stop == ';' ? end + 1
                                              : end;
    }
    return std::move(reader).finish();
}

} // namespace talea::perf
