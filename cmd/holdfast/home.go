package main

import (
	"cmp"
	"os"
	"os/user"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

func (a *app) resolveHome() error {
	if a.home == "" && a.cmd.Flags().Changed("home") {
		// Most likely an unset shell variable; falling back would act on another party's keys.
		return fault.Usagef("--home is empty")
	}
	home := cmp.Or(a.home, strings.TrimSpace(a.getenv("HOLDFAST_HOME")))
	if home == "" {
		home = defaultHome(runtime.GOOS, a.getenv, a.userFolder())
	}
	if home == "" {
		return fault.Usagef("this user has no home folder; give --home or set HOLDFAST_HOME")
	}
	home, err := filepath.Abs(a.expandTilde(home))
	if err != nil {
		return err
	}
	if info, err := os.Stat(home); err == nil && !info.IsDir() {
		return fault.Usagef("the home %s is not a folder", home)
	}
	a.home = home
	return nil
}

// defaultHome is in the platform's folder for data, not for config: a home can hold a whole chain.
func defaultHome(goos string, getenv func(string) string, userFolder string) string {
	data, fallback := getenv("XDG_DATA_HOME"), ".local/share"
	switch goos {
	case "windows":
		data, fallback = getenv("LocalAppData"), "AppData/Local"
	case "darwin":
		data, fallback = "", "Library/Application Support"
	}
	switch {
	case filepath.IsAbs(data):
		return filepath.Join(data, "holdfast")
	case userFolder != "":
		return filepath.Join(userFolder, fallback, "holdfast")
	}
	return ""
}

func (a *app) userFolder() string {
	if folder := a.getenv("HOME"); folder != "" && runtime.GOOS != "windows" {
		return folder
	}
	if current, err := user.Current(); err == nil { // Services often run without HOME.
		return current.HomeDir
	}
	return ""
}

// expandTilde does what the shell does not do in --flag=~/path or in a file.
func (a *app) expandTilde(path string) string {
	if path == "~" || strings.HasPrefix(filepath.ToSlash(path), "~/") {
		if folder := a.userFolder(); folder != "" {
			return filepath.Join(folder, path[1:])
		}
	}
	return path
}
