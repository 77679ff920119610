package dev.bcl.hal.flexy.system;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.base.text.Spelling;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The group USER: one user's fields are loaded, changed, and saved under the login that they then hold. */
@Library("ewon")
public final class UserGroup {
    private static final String LOGIN = "Login";
    private static final String ID = "Id";
    private static final int MAX_USERS = 1000;

    private final Settings settings;
    private SettingFields block = Settings.blankUser();
    private boolean deletes;

    public UserGroup(Settings settings) {
        this.settings = settings;
    }

    @Builtin(
            name = "GETSYS USER",
            effect = Effect.POLLS,
            usage = "GETSYS USER, field$",
            summary = "A field of the loaded user, as a string.")
    public String get(String name) {
        return block.find(name)
                .orElseThrow(() -> Errors.invalid("a user has no field " + Errors.quote(name)
                        + Spelling.suggest(name, block.asMap().keySet())));
    }

    @Builtin(
            name = "SETSYS USER",
            effect = Effect.TIMED,
            usage = "SETSYS USER, field$[, value]",
            summary = "Loads a user by login, id or index, changes a field of the loaded one, or saves it.")
    public void set(String name, Object value) {
        if (name.equalsIgnoreCase("load")) {
            block = find(value)
                    .orElseThrow(
                            () -> new Fault(EwonErrors.NOT_FOUND, "there is no user " + Errors.quote(Any.text(value))))
                    .copy();
            deletes = false;
        } else if (name.equalsIgnoreCase("save")) {
            save();
        } else if (name.equalsIgnoreCase("DoDelete")) {
            deletes = Any.integer(value) != 0;
        } else {
            get(name);
            block.put(name, Any.text(value));
        }
    }

    @Builtin(name = "SETSYS USER", effect = Effect.TIMED)
    public void set(String command) {
        if (command.equalsIgnoreCase("load")) {
            reset();
        } else if (command.equalsIgnoreCase("save")) {
            save();
        } else {
            throw SettingGroups.needsValue(command);
        }
    }

    private Optional<SettingFields> find(Object reference) {
        Stream<SettingFields> users = settings.users().stream();
        if (reference instanceof String login) {
            return users.filter(user -> user.get(LOGIN).equalsIgnoreCase(login)).findFirst();
        }
        long number = Any.integer(reference);
        return (number > 0 ? users.filter(user -> id(user) == number) : users.skip(-number)).findFirst();
    }

    private static int id(SettingFields user) {
        return Objects.requireNonNullElse(Numerals.parse(user.get(ID)), 0).intValue();
    }

    private void save() {
        List<SettingFields> users = settings.users();
        Optional<SettingFields> old = find(block.get(LOGIN));
        if (block.get(LOGIN).isEmpty() || (old.isEmpty() && users.size() == MAX_USERS)) {
            throw Errors.failed("a user needs a Login before it is saved, and there are at most " + MAX_USERS);
        }
        block.put(
                ID,
                Integer.toString(old.map(UserGroup::id)
                        .orElseGet(() ->
                                users.stream().mapToInt(UserGroup::id).max().orElse(0) + 1)));
        if (deletes) {
            old.ifPresent(users::remove);
            reset();
        } else if (old.isPresent()) {
            users.set(users.indexOf(old.get()), block.copy());
        } else {
            users.add(block.copy());
        }
        settings.changed();
    }

    public void reset() {
        block = Settings.blankUser();
        deletes = false;
    }
}
