package keyfile

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/internal/textfile"
)

// Four times the scrypt cost that geth writes (1 GiB of memory), and a like time of PBKDF2.
const (
	maxScryptWork   = 4 * keystore.StandardScryptN * 8
	maxPBKDF2Rounds = 10_000_000
)

// keystoreFile is the part of a version 3 keystore that geth trusts without checking.
type keystoreFile struct {
	Version int                 `json:"version"`
	Address string              `json:"address"`
	Crypto  keystore.CryptoJSON `json:"crypto"`
}

func parseKeystore(data []byte, passphrase string) ([32]byte, error) {
	var file keystoreFile
	if json.Unmarshal(data, &file) != nil {
		return [32]byte{}, errors.New("the keystore file is damaged, or not of version 3")
	}
	if file.Version != 3 {
		return [32]byte{}, fmt.Errorf("the keystore file has version %d; only version 3 is read", file.Version)
	}
	if !file.wellFormed() {
		return [32]byte{}, errors.New("the keystore file is damaged, or asks for too costly a key derivation")
	}
	raw, err := keystore.DecryptDataV3(file.Crypto, passphrase)
	if trimmed := textfile.Trim(passphrase); errors.Is(err, keystore.ErrDecrypt) && trimmed != passphrase {
		raw, err = keystore.DecryptDataV3(file.Crypto, trimmed)
	}
	switch {
	case errors.Is(err, keystore.ErrDecrypt) && passphrase == "":
		return [32]byte{}, ErrNoPassphrase
	case errors.Is(err, keystore.ErrDecrypt):
		return [32]byte{}, ErrWrongPassphrase
	case err != nil:
		return [32]byte{}, fmt.Errorf("open the keystore file: %w", err)
	}
	secret := [32]byte(common.LeftPadBytes(raw, 32)) // Early wallets dropped leading zeros.
	return secret, file.checkAddress(secret)
}

// checkAddress catches a damaged IV, which the keystore's MAC does not cover.
func (f keystoreFile) checkAddress(secret [32]byte) error {
	key, err := crypto.ToECDSA(secret[:])
	if err != nil || f.Address != "" && crypto.PubkeyToAddress(key.PublicKey) != common.HexToAddress(f.Address) {
		return errors.New("the keystore file is damaged: its key is not that of its address")
	}
	return nil
}

// wellFormed refuses the files on which geth would panic or exhaust memory.
func (f keystoreFile) wellFormed() bool {
	params := f.Crypto.KDFParams
	number := func(name string) float64 {
		value, _ := params[name].(float64)
		return value
	}
	_, hasSalt := params["salt"].(string)
	size := len(fromHex(f.Crypto.CipherText))
	if !hasSalt || number("dklen") < 32 || number("dklen") > 64 || size == 0 || size > 32 ||
		len(fromHex(f.Crypto.CipherParams.IV)) != 16 {
		return false
	}
	if f.Crypto.KDF == "pbkdf2" {
		_, hasPRF := params["prf"].(string)
		return hasPRF && number("c") >= 1 && number("c") <= maxPBKDF2Rounds
	}
	n, r, p := number("n"), number("r"), number("p")
	return n >= 2 && r >= 1 && p >= 1 && n*r*p <= maxScryptWork
}
