#include "widgets/style/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QPointer>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QSvgRenderer>

namespace talea::ui {
namespace {

QByteArray readResource(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QHash<QString, QColor> readPalette(Appearance appearance) {
    QHash<QString, QColor> colors;
    for (const QString& line : QString::fromUtf8(readResource(":/themes/palette.txt")).split('\n')) {
        const QStringList words = line.split(' ', Qt::SkipEmptyParts);
        if (words.size() == 3 && !line.startsWith('#'))
            colors.insert(words[0], QColor(words[appearance == Appearance::Dark ? 1 : 2]));
    }
    return colors;
}

Theme makeTheme(Appearance appearance) {
    const QHash<QString, QColor> c = readPalette(appearance);
    return {appearance,  c["window"],    c["panel"],     c["canvas"],   c["raised"],    c["hover"],
            c["border"], c["gridMinor"], c["gridMajor"], c["text"],     c["mutedText"], c["faintText"],
            c["accent"], c["onAccent"],  c["selection"], c["playhead"], c["error"],     c["warning"],
            c["good"],   c["teal"],      c["coral"],     c["violet"],   c["lime"],      c["sky"],
            c["pink"],   c["gold"],      c["slate"]};
}

Theme& presentTheme() {
    static Theme present = makeTheme(Appearance::Dark);
    return present;
}

using ThemeFollower = std::pair<QPointer<QObject>, std::function<void()>>;

std::vector<ThemeFollower>& themeFollowers() {
    static std::vector<ThemeFollower> followers;
    std::erase_if(followers, [](const ThemeFollower& follower) { return follower.first.isNull(); });
    return followers;
}

QPalette makePalette(const Theme& colors) {
    QPalette palette(colors.raised, colors.panel);
    palette.setColor(QPalette::Base, colors.canvas);
    palette.setColor(QPalette::AlternateBase, colors.gridMinor);
    palette.setColor(QPalette::Highlight, colors.selection);
    palette.setColor(QPalette::Link, colors.accent);
    palette.setColor(QPalette::PlaceholderText, colors.faintText);
    palette.setColor(QPalette::ToolTipBase, colors.raised);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role, colors.faintText);
    }
    return palette;
}

QString makeStyleSheet(Appearance appearance) {
    const QHash<QString, QColor> colors = readPalette(appearance);
    QString sheet = QString::fromUtf8(readResource(":/themes/style.qss"));
    for (auto color = colors.begin(); color != colors.end(); ++color)
        sheet.replace(QRegularExpression('@' + color.key() + "\\b"), color->name());
    return sheet;
}

/// Fusion, without the desktop's own icons on buttons and in messages.
class PlainStyle : public QProxyStyle {
public:
    PlainStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        switch (hint) {
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText: return 0;
        case SH_UnderlineShortcut: return QApplication::keyboardModifiers().testFlag(Qt::AltModifier) ? 1 : 0;
        default: return QProxyStyle::styleHint(hint, option, widget, result);
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        switch (metric) {
        case PM_SplitterWidth: return space::tiny;
        case PM_ToolBarIconSize: return 18;
        case PM_MessageBoxIconSize: return 32;
        default: return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                       const QWidget* widget) const override {
        switch (which) {
        case SP_MessageBoxCritical: return icon("error", &Theme::error);
        case SP_MessageBoxWarning: return icon("warning", &Theme::warning);
        case SP_MessageBoxInformation:
        case SP_MessageBoxQuestion: return icon("info", &Theme::accent);
        case SP_LineEditClearButton: return icon("close");
        case SP_ToolBarHorizontalExtensionButton: return icon("more");
        default: return QProxyStyle::standardIcon(which, option, widget);
        }
    }
};

class TintedIcon : public QIconEngine {
public:
    TintedIcon(QString name, ThemeColor off, ThemeColor on) : name_(std::move(name)), off_(off), on_(on) {}

    QIconEngine* clone() const override { return new TintedIcon(name_, off_, on_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QColor color = theme().*(state == QIcon::On ? on_ : off_);
        if (mode == QIcon::Disabled)
            color = blend(theme().panel, theme().faintText, 0.6);
        const int side = std::min(size.width(), size.height());
        const QString key = QString("icon %1 %2 %3").arg(name_, color.name()).arg(side);
        QPixmap result;
        if (side <= 0 || QPixmapCache::find(key, &result))
            return result;
        result = QPixmap(side, side);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(readResource(":/icons/" + name_ + ".svg").replace("currentColor", color.name().toUtf8()))
            .render(&painter);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString name_;
    ThemeColor off_;
    ThemeColor on_;
};

QFont interfaceFont(int pixels) {
    QFont font(QStringList{"Inter", "Noto Sans", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setPixelSize(pixels);
    return font;
}

} // namespace

QColor Theme::voice(int number) const {
    constexpr std::array order{&Theme::teal, &Theme::coral, &Theme::violet, &Theme::lime,
                               &Theme::sky,  &Theme::pink,  &Theme::gold,   &Theme::slate};
    return this->*order.at((static_cast<unsigned>(number) - 1) % order.size());
}

const Theme& theme() {
    return presentTheme();
}

void applyTheme(Appearance appearance) {
    presentTheme() = makeTheme(appearance);
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new PlainStyle);
        QApplication::setFont(interfaceFont(13));
    }
    QApplication::setPalette(makePalette(theme()));
    qApp->setStyleSheet(makeStyleSheet(appearance));
    for (const auto& [owner, restyle] : std::vector(themeFollowers()))
        if (owner)
            restyle();
}

void followTheme(QObject* owner, const std::function<void()>& restyle) {
    themeFollowers().emplace_back(owner, restyle);
    restyle();
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QFont codeFont() {
    // Without ligatures, "->" and "|+" look like what has to be typed.
    QFont font(QStringList{"JetBrains Mono NL", "JetBrains Mono", "DejaVu Sans Mono"});
    font.setStyleHint(QFont::Monospace,
                      QFont::StyleStrategy(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setPixelSize(13);
    return font;
}

QFont smallFont() {
    return interfaceFont(11);
}

QIcon icon(const QString& name, ThemeColor color, ThemeColor whenChecked) {
    return QIcon(new TintedIcon(name, color, whenChecked));
}

} // namespace talea::ui
