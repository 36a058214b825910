package main

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/runas"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// saveSettings durably writes settings to config.toml, keeping the others and the comments.
// An empty value removes the setting. Each name must be a setting of some command.
func (a *app) saveSettings(settings map[string]string) error {
	known := settingNames(a.cmd.Root())
	for name := range settings {
		if !known[name] {
			return fmt.Errorf("save %s: no command has such a setting", name)
		}
	}
	// A command that is interrupted still saves what it has done on chain.
	unlock, err := a.lockHome(context.Background(), "config.lock")
	if err != nil {
		return err
	}
	defer unlock()

	path := a.configPath()
	text, err := readConfigText(path)
	if err != nil {
		return err
	}
	text, updated, err := editConfig(text, settings)
	if err != nil {
		return fault.Usagef("%s: %w", path, err)
	}
	err = runas.Do(path, func(path string) error {
		if info, err := os.Lstat(path); err == nil && info.Mode()&fs.ModeSymlink != 0 {
			target, _ := filepath.EvalSymlinks(path)
			path = cmp.Or(target, path)
		}
		return durable.WriteFile(path, []byte(text))
	})
	if err != nil {
		return err
	}
	a.config = updated
	return nil
}

// editConfig changes single lines, which keeps the user's layout. If that would not give exactly
// the wanted content, as with a value that spans lines, it writes the whole file anew.
func editConfig(text string, settings map[string]string) (string, config, error) {
	wanted, err := parseConfig(text)
	if err != nil {
		return "", nil, err
	}
	lines := slices.Collect(strings.Lines(text))
	set := func(name string, value any) {
		line := ""
		if value == "" {
			delete(wanted, name)
		} else {
			wanted[name] = value
			line = encodeConfig(config{name: value})
		}
		lines = replaceLine(lines, name, line)
	}
	if wanted[formatKey] == nil {
		set(formatKey, int64(configFormat))
	}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		set(name, settings[name])
	}
	edited, whole := strings.Join(lines, ""), encodeConfig(wanted)
	if got, err := parseConfig(edited); err == nil && encodeConfig(got) == whole {
		return edited, got, nil
	}
	got, err := parseConfig(whole)
	return whole, got, err
}

func encodeConfig(c config) string {
	data, err := toml.Marshal(c)
	if err != nil {
		return err.Error() // This is not TOML, so editConfig's last parse refuses it.
	}
	return string(data)
}

// replaceLine puts line in place of the top-level key name, or else after the last top-level key.
func replaceLine(lines []string, name, line string) []string {
	end := 0
	for i, old := range lines {
		old = textfile.Trim(old)
		if strings.HasPrefix(old, "[") {
			break
		}
		if key, _, _ := strings.Cut(old, "="); normalizeKey(key) == name {
			lines[i] = line
			return lines
		}
		if old != "" && old[0] != '#' {
			end = i + 1
		}
	}
	if end > 0 && !strings.HasSuffix(lines[end-1], "\n") {
		lines[end-1] += "\n"
	}
	return slices.Insert(lines, end, line)
}
