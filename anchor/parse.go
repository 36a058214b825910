package anchor

import (
	"encoding/hex"
	"strings"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/fault"
)

// ParseAddress reads an address in either case. Mixed case must be a valid EIP-55 checksum.
func ParseAddress(text string) (common.Address, error) {
	digits, raw, ok := parseHex(text, common.AddressLength)
	if !ok {
		return common.Address{}, fault.Usagef("%q is not an address: expected 0x and 40 hexadecimal digits", text)
	}
	address := common.BytesToAddress(raw)
	mixed := digits != strings.ToLower(digits) && digits != strings.ToUpper(digits)
	if mixed && digits != address.Hex()[2:] {
		return common.Address{}, fault.Usagef("address %q fails its checksum, so it is probably mistyped: copy it again", text)
	}
	return address, nil
}

// ParseVaultID reads a vault's id in either case.
func ParseVaultID(text string) (common.Hash, error) {
	_, raw, ok := parseHex(text, common.HashLength)
	if !ok {
		return common.Hash{}, fault.Usagef("%q is not a vault id: expected 0x and 64 hexadecimal digits", text)
	}
	return common.BytesToHash(raw), nil
}

func parseHex(text string, size int) (digits string, raw []byte, ok bool) {
	digits = strings.TrimSpace(text)
	if strings.HasPrefix(digits, "0x") || strings.HasPrefix(digits, "0X") {
		digits = digits[2:]
	}
	raw, err := hex.DecodeString(digits)
	return digits, raw, err == nil && len(raw) == size
}
