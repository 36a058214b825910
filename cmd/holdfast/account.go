package main

import (
	"crypto/ecdsa"
	"path/filepath"

	"github.com/ethereum/go-ethereum/crypto"
	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/fault"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/internal/textfile"
)

const accountKeyFlag = "account-key"

// addAccountFlag gives cmd the --account-key setting that accountKey reads.
func addAccountFlag(cmd *cobra.Command) {
	cmd.Flags().String(accountKeyFlag, "", "key or geth keystore `file` of the account that pays for gas (default: account.key in the home, made on first use)")
	markPathSettings(cmd, accountKeyFlag)
}

// accountKeyPath is where the home keeps its own account key.
func (a *app) accountKeyPath() string { return filepath.Join(a.home, "account.key") }

// accountKey returns the key in --account-key, or else the home's, which it makes on first use.
func (a *app) accountKey() (*ecdsa.PrivateKey, error) {
	passphrase, err := a.passphrase()
	if err != nil {
		return nil, err
	}
	var (
		path    string
		secret  [32]byte
		created bool
	)
	if flag := a.cmd.Flags().Lookup(accountKeyFlag); flag != nil {
		path = flag.Value.String()
	}
	if path != "" {
		secret, err = keyfile.Load(path, keyfile.Account, passphrase)
	} else {
		path = a.accountKeyPath()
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
		a.log.Info().Str("file", path).Stringer("address", crypto.PubkeyToAddress(key.PublicKey)).Msg("made a new account key")
	}
	return key, nil
}

// readPassphrase ranks HOLDFAST_PASSPHRASE like any variable: below the flag, above config.toml.
func (a *app) readPassphrase() (string, error) {
	variable := a.getenv("HOLDFAST_PASSPHRASE")
	if a.passphraseFile == "" || variable != "" && a.sourceOf("passphrase-file") != fromFlag {
		return variable, nil
	}
	passphrase, err := textfile.ReadPassphrase(a.passphraseFile)
	if err != nil {
		// Not wrapped: callers take fs.ErrNotExist to mean that there is no key yet.
		return "", fault.Usagef("read the passphrase: %s", err.Error())
	}
	return passphrase, nil
}
