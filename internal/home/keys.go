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
	"github.com/holdfast-audit/holdfast/internal/secret"
)

// Keys are a home's key files: an owner's master secret or a writer's key, and the account of a provider or an auditor.
// Reading one that is not there gives fs.ErrNotExist.
type Keys struct {
	Home string
	// AccountFile, if set, is used in place of the home's own account key.
	AccountFile string
	// Passphrase returns "" if none was given.
	Passphrase func() (string, error)
	Log        zerolog.Logger

	owner  [32]byte // once it has been read, since decrypting it is slow by design
	writer *secret.Writer
}

func (k *Keys) writerPath() string { return filepath.Join(k.Home, "writer.key") }

func (k *Keys) ownerPath() string { return filepath.Join(k.Home, "owner.key") }

// AccountPath is where the home keeps its own account key.
func (k *Keys) AccountPath() string { return filepath.Join(k.Home, "account.key") }

// HasOwner reports whether the home has the keys of a vault: the owner's, or a writer's.
func (k *Keys) HasOwner() bool { return isThere(k.ownerPath()) || k.IsWriter() }

// IsWriter reports whether this is a writer's home.
func (k *Keys) IsWriter() bool { return !isThere(k.ownerPath()) && isThere(k.writerPath()) }

// HasAccount reports whether the home has an account key of its own.
func (k *Keys) HasAccount() bool { return isThere(k.AccountPath()) }

func isThere(path string) bool {
	_, err := os.Stat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

// Owner returns the home's master secret, or in a writer's home that writer's key.
func (k *Keys) Owner() (_ [32]byte, _ *secret.Writer, err error) {
	if k.owner == [32]byte{} && k.writer == nil {
		path := k.ownerPath()
		if k.IsWriter() {
			path = k.writerPath()
		}
		k.owner, k.writer, err = k.ReadOwner(path)
	}
	return k.owner, k.writer, err
}

// ReadOwner reads either from any file, such as an export.
func (k *Keys) ReadOwner(path string) ([32]byte, *secret.Writer, error) {
	passphrase, err := k.Passphrase()
	if err != nil {
		return [32]byte{}, nil, err
	}
	return keyfile.LoadEither(path, passphrase)
}

// MakeOwner returns the home's master secret, which it makes if there is none.
func (k *Keys) MakeOwner() ([32]byte, error) {
	if k.IsWriter() {
		return [32]byte{}, fault.Usagef("%s is a writer's home, and a writer can't create a vault; %w", k.Home, fault.ChooseHome)
	}
	passphrase, err := k.Passphrase()
	if err == nil {
		k.owner, _, err = keyfile.LoadOrCreate(k.ownerPath(), keyfile.Master, passphrase)
	}
	return k.owner, err
}

// RestoreOwner makes a master secret the home's, or a writer's key if that is set. It replaces only
// the key of another writer of the same owner, so that an expired one can be renewed.
func (k *Keys) RestoreOwner(master [32]byte, writer *secret.Writer) error {
	passphrase, err := k.Passphrase()
	if err != nil {
		return err
	}
	if !k.HasOwner() {
		if writer != nil {
			err = keyfile.CreateWriter(k.writerPath(), writer, passphrase)
		} else {
			err = keyfile.Create(k.ownerPath(), keyfile.Master, master, passphrase)
		}
		if !errors.Is(err, fs.ErrExist) {
			return err
		}
	}
	switch present, presentWriter, err := k.Owner(); {
	case err != nil, writer == nil && present == master:
		return err
	case writer != nil && presentWriter != nil && presentWriter.Owner() == writer.Owner():
		k.writer = writer
		return keyfile.ReplaceWriter(k.writerPath(), writer, passphrase)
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
