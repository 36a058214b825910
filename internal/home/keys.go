package home

import (
	"cmp"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
)

// Keys are a home's two key files: an owner's master secret, and the account of a provider or an auditor.
// Reading one that is not there gives fs.ErrNotExist.
type Keys struct {
	Home string
	// AccountFile, if set, is used in place of the home's own account key.
	AccountFile string
	// Passphrase returns "" if none was given.
	Passphrase func() (string, error)
	Log        zerolog.Logger

	owner [32]byte // once it has been read, since decrypting it is slow by design
}

func (k *Keys) ownerPath() string { return filepath.Join(k.Home, "owner.key") }

// AccountPath is where the home keeps its own account key.
func (k *Keys) AccountPath() string { return filepath.Join(k.Home, "account.key") }

// HasOwner reports whether this is an owner's home.
func (k *Keys) HasOwner() bool { return isThere(k.ownerPath()) }

// HasAccount reports whether the home has an account key of its own.
func (k *Keys) HasAccount() bool { return isThere(k.AccountPath()) }

func isThere(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// Owner returns the home's master secret.
func (k *Keys) Owner() (_ [32]byte, err error) {
	if k.owner == [32]byte{} {
		k.owner, err = k.ReadOwner(k.ownerPath())
	}
	return k.owner, err
}

// ReadOwner reads a master secret from any file, such as an export.
func (k *Keys) ReadOwner(path string) ([32]byte, error) {
	passphrase, err := k.Passphrase()
	if err != nil {
		return [32]byte{}, err
	}
	return keyfile.Load(path, keyfile.Master, passphrase)
}

// MakeOwner returns the home's master secret, which it makes if there is none.
func (k *Keys) MakeOwner() ([32]byte, error) {
	passphrase, err := k.Passphrase()
	if err == nil {
		k.owner, _, err = keyfile.LoadOrCreate(k.ownerPath(), keyfile.Master, passphrase)
	}
	return k.owner, err
}

// RestoreOwner makes secret the home's. It never replaces another.
func (k *Keys) RestoreOwner(secret [32]byte) error {
	passphrase, err := k.Passphrase()
	if err == nil {
		err = keyfile.Create(k.ownerPath(), keyfile.Master, secret, passphrase)
	}
	if !errors.Is(err, fs.ErrExist) {
		return err
	}
	if present, err := k.Owner(); err != nil || present == secret {
		return err
	}
	return fmt.Errorf("the home %s belongs to another key, which stays untouched; %w", k.Home, fault.ChooseHome)
}

// Account returns the account's key. The home's own is made on first use.
func (k *Keys) Account() (*ecdsa.PrivateKey, error) {
	passphrase, err := k.Passphrase()
	if err != nil {
		return nil, err
	}
	var secret [32]byte
	path, created := cmp.Or(k.AccountFile, k.AccountPath()), false
	if k.AccountFile != "" {
		secret, err = keyfile.Load(path, keyfile.Account, passphrase)
	} else {
		secret, created, err = keyfile.LoadOrCreate(path, keyfile.Account, passphrase)
	}
	if err != nil {
		return nil, err
	}
	key, err := crypto.ToECDSA(secret[:])
	if err != nil {
		return nil, fault.Usagef("%s: %w", path, err)
	}
	if created {
		k.Log.Info().Str("file", path).Stringer("address", crypto.PubkeyToAddress(key.PublicKey)).Msg("made a new account key")
	}
	return key, nil
}
