// Package keyfile keeps 32-byte secrets in files.
package keyfile

import (
	"crypto/rand"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Kind says what a secret is for, so that one is never taken for the other.
type Kind string

// The kinds of secret.
const (
	Master  Kind = "master"  // an owner's one secret
	Account Kind = "account" // a secp256k1 private key
)

// Why an encrypted key did not open.
var (
	ErrNoPassphrase    = fmt.Errorf("the key is encrypted; %w", fault.GivePassphrase)
	ErrWrongPassphrase = fmt.Errorf("wrong passphrase, or the file is damaged; %w", fault.CheckPassphrase)
)

// Load reads a key file. A master secret may also be in the form that Export gives; an account
// key may also be a geth keystore file or 64 hex digits. A missing file gives fs.ErrNotExist.
func Load(path string, kind Kind, passphrase string) ([32]byte, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return [32]byte{}, fmt.Errorf("read the %s key: %w", kind, err)
	}
	secret, err := parse(textfile.Trim(text), kind, passphrase)
	if err != nil {
		return [32]byte{}, fault.Usagef("%s: %w", path, err)
	}
	return secret, nil
}

func parse(text string, kind Kind, passphrase string) ([32]byte, error) {
	switch {
	case text == "":
		return [32]byte{}, errors.New("the file is empty")
	case text[0] == '{':
		return parseJSON([]byte(text), kind, passphrase)
	case kind == Master:
		return parseExport(text)
	}
	raw, err := hex.DecodeString(strings.TrimPrefix(strings.ToLower(text), "0x"))
	if err != nil || len(raw) != 32 {
		return [32]byte{}, errors.New("not an account key: expected a Holdfast account.key, a geth keystore file or 64 hex digits")
	}
	return [32]byte(raw), nil
}

// LoadOrCreate loads the key at path, first making a random one if there is none. Processes that
// race all get the same key.
func LoadOrCreate(path string, kind Kind, passphrase string) (secret [32]byte, created bool, err error) {
	secret, err = Load(path, kind, passphrase)
	if !errors.Is(err, fs.ErrNotExist) {
		return secret, false, err
	}
	_, _ = rand.Read(secret[:]) // It never fails.
	switch err = Create(path, kind, secret, passphrase); {
	case err == nil:
		return secret, true, nil
	case errors.Is(err, fs.ErrExist):
		secret, err = Load(path, kind, passphrase)
		return secret, false, err
	}
	return [32]byte{}, false, err
}

// Create durably writes a key file with mode 0600, encrypted unless passphrase is empty. It never
// replaces a file: if path exists the error is fs.ErrExist.
func Create(path string, kind Kind, secret [32]byte, passphrase string) error {
	data, err := encode(kind, secret, passphrase)
	if err == nil {
		err = durable.CreateFile(path, data)
	}
	if err != nil {
		return fmt.Errorf("create the key file %s: %w", path, err)
	}
	return nil
}
