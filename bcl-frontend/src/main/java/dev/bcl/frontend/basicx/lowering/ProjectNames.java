package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.basicx.syntax.Declaration;
import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The module-level declarations of a whole project. */
final class ProjectNames {
    /** How the names start of the globals in which functions return their values. */
    static final String RESULT = "result$";

    private static final Map<String, Integer> LIBRARY_CONSTANTS = Map.of(
            "bxOutputLow", 0,
            "bxOutputHigh", 1,
            "bxInputTristate", 2,
            "bxInputPullup", 3,
            "bxPinLow", 16,
            "bxPinFallingEdge", 24,
            "bxPinRisingEdge", 28,
            "bxNetOk", 0,
            "bxNetNoResponse", 1,
            "bxNetBusy", 255);

    /** A declaration with its module. */
    record Member(ModuleTree module, boolean isPublic, Scope.Entry entry) {}

    /** All of a module's names, and those that other modules see. */
    private record Module(ModuleTree tree, Scope own, Scope exported) {}

    final Platform platform;
    final EscapeAnalysis escapes;
    final Chip chip;
    final Declarer declarer;

    /** In the order of the project. */
    final List<Member> members = new ArrayList<>();

    /** Where each block data object is first used. */
    final Map<Storage, Token> blockUses = new LinkedHashMap<>();

    private final Diagnostics diagnostics;
    private final Scope project;
    private final List<Module> modules = new ArrayList<>();
    private final Map<Type, Variable> results = new EnumMap<>(Type.class);
    private final Set<String> reported = new HashSet<>();

    ProjectNames(List<ModuleTree> trees, Platform platform, EscapeAnalysis escapes, Diagnostics diagnostics) {
        this.platform = platform;
        this.escapes = escapes;
        this.diagnostics = diagnostics;
        chip = Chip.of(platform);
        declarer = new Declarer(this, diagnostics);
        Scope library = new Scope(null);
        for (String name : new TreeSet<>(LIBRARY_CONSTANTS.keySet())) {
            Symbol constant = new Symbol.Constant(Value.literal(requireNonNull(LIBRARY_CONSTANTS.get(name)), false));
            library.declare(new Scope.Entry(
                    new Token(Token.Kind.WORD, name, trees.get(0).file().start()), () -> constant));
        }
        project = new Scope(library);
        for (ModuleTree tree : trees) {
            Module module = new Module(tree, new Scope(project), new Scope(null));
            modules.add(module);
            for (ModuleTree.Entry entry : tree.entries()) {
                if (entry.declaration() instanceof Declaration.Enumeration enumeration) {
                    addEnumeration(module, entry.isPublic(), enumeration);
                } else {
                    add(module, entry.isPublic(), entry(entry.declaration(), module));
                }
            }
        }
        for (Member member : members) {
            member.entry.symbol();
        }
    }

    private Scope.Entry entry(Declaration declaration, Module module) {
        return new Scope.Entry(
                declaration.name(), () -> declarer.declare(declaration, module.own, Storage.Home.STATIC));
    }

    private void add(Module module, boolean isPublic, Scope.Entry entry) {
        try {
            module.own.declare(entry);
            members.add(new Member(module.tree, isPublic, entry));
            if (isPublic) {
                module.exported.share(entry);
                project.share(entry);
            }
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
        }
    }

    /** Each member is a Byte constant: the last value that was given, plus the members since then. */
    private void addEnumeration(Module module, boolean isPublic, Declaration.Enumeration enumeration) {
        Scope inside = new Scope(null);
        add(module, isPublic, new Scope.Entry(enumeration.name(), () -> new Symbol.Enumeration(inside)));
        Expression given = null;
        int since = 0;
        for (Declaration.Member member : enumeration.members()) {
            Position at = member.name().at();
            given = member.value() == null ? given : member.value();
            since = member.value() == null ? since : 0;
            Expression step = new Expression.Literal(new Token(Token.Kind.DECIMAL, Integer.toString(since++), at));
            Scope.Entry entry = entry(
                    new Declaration.Constant(
                            member.name(),
                            new Declaration.TypeName(new Token(Token.Kind.WORD, Kind.BYTE.title, at), null),
                            given == null
                                    ? step
                                    : new Expression.Binary(new Token(Token.Kind.SIGN, "+", at), given, step)),
                    module);
            inside.share(entry);
            add(module, isPublic, entry);
        }
    }

    /** Whether a name is an Enum's. A variable of the same name does not hide it. */
    boolean isEnumeration(Token name) {
        for (Module module : modules) {
            for (ModuleTree.Entry entry : module.tree.entries()) {
                if (entry.declaration() instanceof Declaration.Enumeration enumeration
                        && name.is(enumeration.name().text())
                        && (entry.isPublic() || module.tree.file() == name.at().file())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Resolves {@code owner.name}, where the owner is Register, an Enum or a module. */
    Symbol member(Token owner, Token name, Scope from) {
        if (owner.is("Register")) {
            return chip.register(name);
        }
        Scope inside = null;
        for (Module module : modules) {
            if (inside == null && (owner.is(module.tree.name()) || owner.is(module.tree.alias()))) {
                inside = module.tree.file() == owner.at().file() ? module.own : module.exported;
            }
        }
        Symbol symbol = inside == null ? null : inside.own(name);
        Symbol owning = symbol == null ? from.find(owner) : null;
        if (owning instanceof Symbol.Enumeration enumeration) {
            inside = enumeration.members();
            symbol = inside.own(name);
        }
        if (owning instanceof Symbol.Damaged) {
            return owning;
        } else if (inside == null) {
            throw owner.error(owner.text() + " is not a module, an Enum or a block data object"
                    + Spelling.suggest(owner.text(), List.of("Register", "Debug")));
        } else if (symbol == null) {
            throw name.error(
                    owner.text() + " has no public " + name.text() + Spelling.suggest(name.text(), inside.names()));
        }
        return symbol;
    }

    /** The error for an undeclared name, which is reported only once in each module. */
    SyntaxError unknown(Token name, Scope from, List<String> library) {
        if (!reported.add(name.at().file().name() + " " + name.key())) {
            return SyntaxError.reported(name.at());
        }
        for (Member member : members) {
            if (name.is(member.entry.name.text())) {
                return name.error(name.text() + " is private to "
                        + member.module.file().baseName() + "; declare it Public there");
            }
        }
        List<String> known = from.names();
        known.addAll(library);
        return name.error(name.text() + " is not declared" + Spelling.suggest(name.text(), known));
    }

    /** The global in which a Function leaves its result. */
    Variable result(Kind kind) {
        results.putIfAbsent(kind.type(), Variable.hidden(RESULT + kind.type(), kind.type()));
        return requireNonNull(results.get(kind.type()));
    }
}
