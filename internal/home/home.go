package home

import (
	"cmp"
	"os"
	"os/user"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
)

// Home is one such folder.
type Home struct {
	// Dir is absolute, and not made until something is written to it.
	Dir string
	// Config is config.toml as it was last read or saved.
	Config Config
	Keys   Keys
}

// Locate returns the absolute path of the named home, or of the user's default one if named is empty.
func Locate(named string, getenv func(string) string) (string, error) {
	if named == "" {
		named = defaultHome(runtime.GOOS, getenv, userFolder(getenv))
	}
	if named == "" {
		return "", fault.Usagef("this user has no home folder; %w", fault.NameHome)
	}
	dir, err := filepath.Abs(ExpandTilde(named, getenv))
	if info, statErr := os.Stat(dir); statErr == nil && !info.IsDir() {
		err = fault.Usagef("the home %s is not a folder", dir)
	}
	return dir, err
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

func userFolder(getenv func(string) string) string {
	if folder := getenv("HOME"); folder != "" && runtime.GOOS != "windows" {
		return folder
	}
	if current, err := user.Current(); err == nil { // Services often run without HOME.
		return current.HomeDir
	}
	return ""
}

// ExpandTilde does what a shell does not do for a ~ in a file, or after an equals sign.
func ExpandTilde(path string, getenv func(string) string) string {
	if path == "~" || strings.HasPrefix(filepath.ToSlash(path), "~/") {
		if folder := userFolder(getenv); folder != "" {
			return filepath.Join(folder, path[1:])
		}
	}
	return path
}

// StorePath is where a provider keeps its data unless it is told otherwise.
func (h *Home) StorePath() string { return filepath.Join(h.Dir, "store") }

// Vaults lists the home's vault, and the replicas that the home has seen anchored.
func (h *Home) Vaults() (ids []common.Hash) {
	names, _, _ := h.Config.Values("", "vault")
	records, _ := os.ReadDir(filepath.Join(h.Dir, "anchored"))
	for _, record := range records {
		names = append(names, strings.TrimSuffix(record.Name(), ".json"))
	}
	for _, name := range names {
		if id, err := anchor.ParseVaultID(name); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}

// Reader is the account whose attestations of v this home believes beside the owner's. Reading needs no key,
// so one that can't be opened only makes this home a stranger, whose account is zero.
func (h *Home) Reader(v anchor.Vault) common.Address {
	if h.Keys.HasOwner() && slices.Contains(h.Vaults(), v.ID) {
		if !h.Keys.IsWriter() {
			return v.Owner
		} else if _, writer, err := h.Keys.Owner(); err == nil && writer != nil {
			return crypto.PubkeyToAddress(writer.Account().PublicKey)
		}
	}
	passphrase, _ := h.Keys.Passphrase() // A key that is not encrypted opens without it.
	if secret, err := keyfile.Load(cmp.Or(h.Keys.AccountFile, h.Keys.AccountPath()), keyfile.Account, passphrase); err == nil {
		if key, err := crypto.ToECDSA(secret[:]); err == nil {
			return crypto.PubkeyToAddress(key.PublicKey)
		}
	}
	return common.Address{}
}
