package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;

/** Parses what stands outside procedures. */
final class ModuleParser {
    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;
    private final List<ModuleTree.Entry> entries = new ArrayList<>();
    private String alias = "";

    ModuleParser(Tokens tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        expressions = new ExpressionParser(tokens);
        declarations = new DeclarationParser(tokens, expressions, diagnostics);
    }

    ModuleTree module(SourceFile file) {
        while (tokens.skipSeparators()) {
            try {
                entry();
                if (!tokens.atLineStart()) {
                    tokens.expectEnd();
                }
            } catch (SyntaxError error) {
                recover(error);
            }
        }
        return new ModuleTree(file, alias, entries);
    }

    private void recover(SyntaxError error) {
        error.reportTo(diagnostics);
        tokens.skipLine();
    }

    private void entry() {
        boolean isPublic = tokens.accept("Public");
        boolean isPrivate = !isPublic && tokens.accept("Private");
        if (tokens.peek().is("Sub") || tokens.peek().is("Function")) {
            entries.add(new ModuleTree.Entry(routine(tokens.take()), !isPrivate));
        } else if (tokens.accept("Enum")) {
            entries.add(new ModuleTree.Entry(enumeration(), !isPrivate));
        } else if (tokens.peek().is("Const") || tokens.accept("Dim") || isPublic || isPrivate) {
            for (Declaration declaration : declarations.list(tokens.accept("Const"))) {
                entries.add(new ModuleTree.Entry(declaration, isPublic));
            }
        } else if (tokens.accept("Attribute")) {
            alias = tokens.peek().is("VB_Name") ? tokens.peek(2).text() : alias;
            tokens.skipLine();
        } else if (tokens.accept("Option")) {
            if (!tokens.accept("Strict")) {
                tokens.expect("Explicit");
            }
            if (!tokens.accept("On")) {
                tokens.accept("Off");
            }
        } else {
            throw tokens.peek().unexpected("Sub, Function, Dim, Const or Enum outside a procedure");
        }
    }

    private Declaration enumeration() {
        Token name = tokens.name("the Enum's name");
        List<Declaration.Member> members = new ArrayList<>();
        while (tokens.skipSeparators() && Tokens.isName(tokens.peek())) {
            try {
                members.add(
                        new Declaration.Member(tokens.take(), tokens.accept("=") ? expressions.expression() : null));
                tokens.expectEnd();
            } catch (SyntaxError error) {
                recover(error);
            }
        }
        if (!tokens.accept("End") || !tokens.accept("Enum")) {
            throw name.error("this Enum has no End Enum");
        }
        return new Declaration.Enumeration(name, members);
    }

    private Declaration routine(Token word) {
        Token name = tokens.peek();
        List<Declaration.Parameter> parameters = List.of();
        Declaration.TypeName result = null;
        boolean damaged = false;
        try {
            tokens.name("the procedure's name");
            parameters = declarations.parameters();
            if (word.is("Function")) {
                if (!tokens.accept("As")) {
                    throw tokens.peek().unexpected("As and the type of the function's result");
                }
                result = declarations.type();
            }
            tokens.expectEnd();
        } catch (SyntaxError error) {
            recover(error);
            damaged = true;
        }
        BlockParser blocks = new BlockParser(tokens, expressions, declarations, diagnostics);
        String closer = word.is("Sub") ? "End Sub" : "End Function";
        List<Statement.Costed> body = blocks.block(closer);
        return new Declaration.Routine(name, parameters, result, damaged, body, blocks.close(word, closer));
    }
}
