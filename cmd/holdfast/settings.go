package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/home"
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

// settings gives the running command's flags their values, from the command line, the environment and the home.
type settings struct {
	getenv func(string) string
	cmd    *cobra.Command
	home   home.Home
	// sources says where each flag got its value. Flags().Changed can't: it is true for all but the default.
	sources map[string]source
}

// load finds the home and resolves every flag.
func (s *settings) load() (err error) {
	if s.home.Dir == "" && s.cmd.Flags().Changed("home") {
		// Most likely an unset shell variable; falling back would act on another party's keys.
		return fault.Usagef("--home is empty")
	}
	if s.home.Dir, err = home.Locate(cmp.Or(s.home.Dir, strings.TrimSpace(s.getenv("HOLDFAST_HOME"))), s.getenv); err != nil {
		return err
	}
	err = s.home.ReadConfig()
	s.cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if err == nil {
			err = s.resolve(flag)
		}
	})
	return err
}

func (s *settings) resolve(flag *pflag.Flag) error {
	if flag.Changed {
		s.sources[flag.Name] = fromFlag
		return nil
	}
	if !isSetting(flag) {
		return nil
	}
	values, from, err := s.lookUp(flag.Name)
	if err != nil || from == fromDefault {
		return err
	}
	where := variableFor(flag.Name)
	if from == fromConfig {
		where = flag.Name + " in " + s.home.ConfigPath()
	}
	if flag.Annotations[settingAnnotation][0] == pathSetting {
		for i, path := range values {
			values[i] = s.path(path, from)
		}
	}
	if err := setFlag(flag, values); err != nil {
		return fault.Usagef("%s: %w", where, err)
	}
	s.sources[flag.Name] = from
	return nil
}

// lookUp finds a setting in the environment or config.toml. An empty variable counts as unset.
func (s *settings) lookUp(name string) ([]string, source, error) {
	if value := textfile.Trim(s.getenv(variableFor(name))); value != "" {
		return []string{value}, fromEnvironment, nil
	}
	values, found, err := s.home.Config.Values(s.tableFor(name), name)
	if err != nil {
		return nil, fromDefault, fault.Usagef("%s in %s: %w", name, s.home.ConfigPath(), err)
	}
	if !found {
		return nil, fromDefault, nil
	}
	return values, fromConfig, nil
}

// tableFor names the command whose table in config.toml gives a setting. Doctor checks what the services use, and
// a provider's deals are on the provider's contracts.
func (s *settings) tableFor(name string) string {
	own := topName(s.cmd)
	for _, command := range []string{own, "provider", "watch", "up"} {
		if own == "doctor" && s.home.Config.HasOwn(command, name) {
			return command
		}
	}
	if own == "deal" && s.home.Config.HasOwn("provider", name) && !s.home.Config.HasOwn(own, name) && !(&home.Keys{Home: s.home.Dir}).HasOwner() {
		return "provider"
	}
	return own
}

func (s *settings) path(path string, from source) string {
	path = home.ExpandTilde(path, s.getenv)
	if from != fromConfig || path == "" || filepath.IsAbs(path) || strings.Contains(path, "://") {
		return path
	}
	return filepath.Join(s.home.Dir, path)
}

// firstGiven returns the first of the flags that is on the command line, or "".
func (s *settings) firstGiven(names []string) string {
	for _, name := range names {
		if s.sources[name] == fromFlag {
			return name
		}
	}
	return ""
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

// override changes a flag of the running command, for this run only. It does nothing if the
// command has no such flag.
func (s *settings) override(name, value string) error {
	flag := s.cmd.Flags().Lookup(name)
	if flag == nil {
		return nil
	}
	if err := setFlag(flag, []string{value}); err != nil {
		return fmt.Errorf("set --%s: %w", name, err)
	}
	return nil
}

// get returns the value of a setting for which the running command may have no flag, or "".
func (s *settings) get(name string) (string, error) {
	if flag := s.cmd.Flags().Lookup(name); isSetting(flag) {
		if list, isList := flag.Value.(pflag.SliceValue); isList {
			return strings.Join(list.GetSlice(), ","), nil
		}
		return flag.Value.String(), nil
	}
	values, _, err := s.lookUp(name)
	return strings.Join(values, ","), err
}

// optional is get for a setting whose absence is no error. One that is malformed counts as absent.
func (s *settings) optional(name string) string {
	value, _ := s.get(name)
	return value
}

func (s *settings) required(name, otherwise string) (string, error) {
	value, err := s.get(name)
	if err == nil && strings.TrimSpace(value) == "" {
		err = fault.Usagef("no %s is set: give --%s or %s, or %s", name, name, variableFor(name), otherwise)
	}
	return value, err
}

func (s *settings) number(name string) (uint64, error) {
	text, err := s.get(name)
	if err != nil || text == "" {
		return 0, err
	}
	number, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fault.Usagef("%s must be a whole number, not %q", name, text)
	}
	return number, nil
}

// readPassphrase ranks HOLDFAST_PASSPHRASE like any variable: below the flag, above config.toml.
func (s *settings) readPassphrase() (string, error) {
	variable, file := s.getenv("HOLDFAST_PASSPHRASE"), s.optional("passphrase-file")
	if file == "" || variable != "" && s.sources["passphrase-file"] != fromFlag {
		return variable, nil
	}
	passphrase, err := textfile.ReadPassphrase(file)
	if err != nil {
		// Not wrapped: callers take fs.ErrNotExist to mean that there is no key yet.
		return "", fault.Usagef("read the passphrase: %s", err.Error())
	}
	return passphrase, nil
}

// save writes settings to config.toml. Each must be a setting of some command.
func (s *settings) save(values map[string]string) error {
	known := settingNames(s.cmd.Root())
	for name := range values {
		if !known[name] {
			return fmt.Errorf("save %s: no command has such a setting", name)
		}
	}
	return s.home.SaveSettings(values)
}

// unknownKeys lists the keys of config.toml that no command would read.
func (s *settings) unknownKeys() []string {
	ofCommand := map[string]map[string]bool{}
	for _, cmd := range s.cmd.Root().Commands() {
		ofCommand[cmd.Name()] = settingNames(cmd)
	}
	return s.home.Config.UnknownKeys(settingNames(s.cmd.Root()), ofCommand)
}

// settingNames returns the settings of top and the commands below it.
func settingNames(top *cobra.Command) map[string]bool {
	names := map[string]bool{}
	note := func(flag *pflag.Flag) { names[flag.Name] = names[flag.Name] || isSetting(flag) }
	top.Root().PersistentFlags().VisitAll(note)
	eachCommand(top, func(cmd *cobra.Command) {
		cmd.Flags().VisitAll(note)
		cmd.PersistentFlags().VisitAll(note)
	})
	return names
}
