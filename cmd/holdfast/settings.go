package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// source is where a setting's value came from; a higher one beats a lower one.
type source int

const (
	fromDefault source = iota
	fromConfig
	fromEnvironment
	fromFlag
)

const (
	settingAnnotation = "holdfast-setting"
	plainSetting      = "plain"
	pathSetting       = "path"
)

// markSettings lets the named flags of cmd take their value from HOLDFAST_NAME or config.toml.
// Other flags never do, so that a stray variable can't change which version a command restores.
func markSettings(cmd *cobra.Command, names ...string) { annotate(cmd, plainSetting, names) }

// markPathSettings is markSettings for paths, which in config.toml are relative to the home.
func markPathSettings(cmd *cobra.Command, names ...string) { annotate(cmd, pathSetting, names) }

func annotate(cmd *cobra.Command, kind string, names []string) {
	for _, name := range names {
		flags := cmd.Flags()
		if flags.Lookup(name) == nil {
			flags = cmd.PersistentFlags()
		}
		must(flags.SetAnnotation(name, settingAnnotation, []string{kind}))
	}
}

func isSetting(flag *pflag.Flag) bool {
	return flag != nil && flag.Annotations[settingAnnotation] != nil
}

func variableFor(name string) string {
	return "HOLDFAST_" + strings.ToUpper(strings.ReplaceAll(name, "-", "_"))
}

// configure finds the home, resolves the settings of cmd and starts the log.
func (a *app) configure(cmd *cobra.Command) error {
	a.cmd = cmd
	if worksWithoutHome(cmd) {
		return nil
	}
	err := a.resolveHome()
	if err != nil {
		return err
	}
	if a.config, err = readConfig(a.configPath()); err != nil {
		return err
	}
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if err == nil {
			err = a.resolve(flag)
		}
	})
	if err != nil {
		return err
	}
	if err := a.startLog(); err != nil {
		return err
	}
	if err := a.adoptHome(); err != nil {
		return err
	}
	for _, key := range a.config.unknownKeys(cmd.Root()) {
		a.log.Warn().Str("file", a.configPath()).Str("key", key).Msg("ignoring a key that is not a setting")
	}
	return nil
}

// worksWithoutHome keeps a broken config.toml from getting in the way of help.
func worksWithoutHome(cmd *cobra.Command) bool {
	return !cmd.HasParent() || slices.Contains([]string{"help", "completion", "version", cobra.ShellCompRequestCmd}, topName(cmd))
}

// topName is the first word of the command after "holdfast".
func topName(cmd *cobra.Command) string {
	for cmd.HasParent() && cmd.Parent().HasParent() {
		cmd = cmd.Parent()
	}
	return cmd.Name()
}

func (a *app) resolve(flag *pflag.Flag) error {
	if flag.Changed {
		a.sources[flag.Name] = fromFlag
		return nil
	}
	if !isSetting(flag) {
		return nil
	}
	values, from, err := a.lookUp(flag.Name)
	if err != nil || from == fromDefault {
		return err
	}
	where := variableFor(flag.Name)
	if from == fromConfig {
		where = flag.Name + " in " + a.configPath()
	}
	if flag.Annotations[settingAnnotation][0] == pathSetting {
		for i, path := range values {
			values[i] = a.settingPath(path, from)
		}
	}
	if err := setFlag(flag, values); err != nil {
		return fault.Usagef("%s: %w", where, err)
	}
	a.sources[flag.Name] = from
	return nil
}

// lookUp finds a setting in the environment or config.toml. An empty variable counts as unset.
func (a *app) lookUp(name string) ([]string, source, error) {
	if value := textfile.Trim(a.getenv(variableFor(name))); value != "" {
		return []string{value}, fromEnvironment, nil
	}
	values, found, err := a.config.values(topName(a.cmd), name)
	if err != nil {
		return nil, fromDefault, fault.Usagef("%s in %s: %w", name, a.configPath(), err)
	}
	if !found {
		return nil, fromDefault, nil
	}
	return values, fromConfig, nil
}

func (a *app) settingPath(path string, from source) string {
	path = a.expandTilde(path)
	if from != fromConfig || path == "" || filepath.IsAbs(path) || strings.Contains(path, "://") {
		return path
	}
	return filepath.Join(a.home, path)
}

func setFlag(flag *pflag.Flag, values []string) error {
	list, isList := flag.Value.(pflag.SliceValue)
	if isList {
		if err := list.Replace(nil); err != nil {
			return err
		}
	} else if len(values) != 1 {
		return fmt.Errorf("expected one value, not a list of %d", len(values))
	}
	for _, value := range values {
		if err := flag.Value.Set(value); err != nil {
			return fmt.Errorf("invalid value %q: %w", value, explainValue(flag, err))
		}
	}
	flag.Changed = true
	return nil
}

// sourceOf says where the running command's flag got its value. Flags().Changed can't: it is true
// for all but the default.
func (a *app) sourceOf(name string) source { return a.sources[name] }

// override changes a flag of the running command, for this run only. It does nothing if the
// command has no such flag.
func (a *app) override(name, value string) error {
	flag := a.cmd.Flags().Lookup(name)
	if flag == nil {
		return nil
	}
	if err := setFlag(flag, []string{value}); err != nil {
		return fmt.Errorf("set --%s: %w", name, err)
	}
	return nil
}

// setting returns the value of a setting for which the running command may have no flag, or "".
func (a *app) setting(name string) (string, error) {
	if flag := a.cmd.Flags().Lookup(name); isSetting(flag) {
		return flag.Value.String(), nil
	}
	values, _, err := a.lookUp(name)
	return strings.Join(values, ","), err
}
