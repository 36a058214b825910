package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

const (
	configFormat = 1
	formatKey    = "format"
	commandKey   = "command" // [command.watch] holds settings for that command alone.
)

// config is the content of config.toml, with keys spelled as flags are.
type config map[string]any

func (a *app) configPath() string { return filepath.Join(a.home, "config.toml") }

func readConfig(path string) (config, error) {
	text, err := readConfigText(path)
	if err != nil {
		return nil, err
	}
	parsed, err := parseConfig(text)
	if err != nil {
		return nil, fault.Usagef("%s: %w", path, err)
	}
	return parsed, nil
}

func readConfigText(path string) (string, error) {
	text, err := textfile.Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	return text, err
}

func parseConfig(text string) (config, error) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = textfile.Trim(line) // TOML would refuse a pasted no-break space.
	}
	var raw map[string]any
	if _, err := toml.Decode(strings.Join(lines, "\n"), &raw); err != nil {
		var syntax toml.ParseError
		if errors.As(err, &syntax) {
			return nil, fmt.Errorf(`line %d: %s (write name = "value", and a Windows path in 'single quotes')`, syntax.Position.Line, syntax.Message)
		}
		return nil, err
	}
	parsed, err := normalizeKeys(raw)
	if err != nil {
		return nil, err
	}
	if format, ok := parsed[formatKey]; ok && fmt.Sprint(format) != fmt.Sprint(configFormat) {
		return nil, fmt.Errorf("the file has format %v and this holdfast reads format %d; upgrade holdfast", format, configFormat)
	}
	return parsed, nil
}

func normalizeKey(key string) string {
	return strings.ReplaceAll(strings.ToLower(textfile.Trim(key)), "_", "-")
}

func normalizeKeys(raw map[string]any) (config, error) {
	table := config{}
	for key, value := range raw {
		key = normalizeKey(key)
		if _, twice := table[key]; twice {
			return nil, fmt.Errorf("%s is set twice, in different spellings; keep one", key)
		}
		table[key] = value
		if inner, ok := value.(map[string]any); ok {
			var err error
			if table[key], err = normalizeKeys(inner); err != nil {
				return nil, err
			}
		}
	}
	return table, nil
}

// table returns the table under key, or nil.
func (c config) table(key string) config {
	table, _ := c[key].(config)
	return table
}

// values returns a setting as the texts that its flag would be given.
func (c config) values(command, name string) (texts []string, found bool, err error) {
	value, found := c.table(commandKey).table(command)[name]
	if !found {
		value, found = c[name]
	}
	if !found {
		return nil, false, nil
	}
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	for _, item := range list {
		switch item.(type) {
		case string, int64, float64, bool:
			texts = append(texts, textfile.Trim(fmt.Sprint(item)))
		default:
			return nil, true, fmt.Errorf("expected a string, number, boolean or list; one command's settings go under [%s.NAME]", commandKey)
		}
	}
	return texts, true, nil
}

// unknownKeys lists the keys that no command would read.
func (c config) unknownKeys(root *cobra.Command) []string {
	var unknown []string
	known := settingNames(root)
	for key := range c {
		if !known[key] && key != formatKey && (key != commandKey || c.table(key) == nil) {
			unknown = append(unknown, key)
		}
	}
	tables := c.table(commandKey)
	for name := range tables {
		cmd, _, _ := root.Find([]string{name})
		if cmd == nil || cmd == root || cmd.Name() != name || tables.table(name) == nil {
			unknown = append(unknown, commandKey+"."+name)
			continue
		}
		known := settingNames(cmd)
		for key := range tables.table(name) {
			if !known[key] {
				unknown = append(unknown, commandKey+"."+name+"."+key)
			}
		}
	}
	slices.Sort(unknown)
	return unknown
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
