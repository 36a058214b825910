package units

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

const (
	gweiDecimals, etherDecimals = 9, 18
	longestAmount               = 120
)

var (
	amountPattern = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)[\s\p{Zs}]*(\pL[\pL\d._-]*)?$`)
	exponent      = regexp.MustCompile(`^[\d.]+[eE][+-]?\d`)
	etherUnits    = map[string]int{"wei": 0, "gwei": gweiDecimals, "eth": etherDecimals, "ether": etherDecimals}
)

// IsEther reports whether a word is one of ether's units.
func IsEther(unit string) bool {
	_, known := etherUnits[strings.ToLower(unit)]
	return known
}

// ParseEther reads an amount in wei. Only 0 can do without a unit, since a bare 1 may mean a wei or 10^18 of them.
func ParseEther(text string) (*big.Int, error) {
	number, unit, err := splitAmount(text, "0.01ether or 5gwei")
	switch {
	case err != nil:
		return nil, err
	case unit == "" && strings.Trim(number, "0.") != "":
		return nil, fmt.Errorf("the amount needs a unit: write %[1]sether, %[1]sgwei or %[1]swei", number)
	case unit != "" && !IsEther(unit):
		return nil, fmt.Errorf("the currency is ether, whose units are ether, gwei and wei, not %q", unit)
	}
	return exactly(number, etherUnits[strings.ToLower(unit)], unit)
}

// ParseTokens reads a number of whole tokens, which their symbol may follow, and returns it in their least unit.
func ParseTokens(text, symbol string, decimals int) (*big.Int, error) {
	number, unit, err := splitAmount(text, "12.5 or 12.5"+symbol)
	if err != nil {
		return nil, err
	} else if unit != "" && !strings.EqualFold(unit, symbol) {
		return nil, fmt.Errorf("the currency is a token, %s, and not %q", symbol, unit)
	}
	return exactly(number, decimals, symbol)
}

func splitAmount(text, examples string) (number, unit string, _ error) {
	text = strings.TrimPrefix(strings.TrimSpace(text), "+")
	match := amountPattern.FindStringSubmatch(text[:min(len(text), longestAmount)])
	switch {
	case len(text) > longestAmount:
		return "", "", errors.New("the amount is too long")
	case strings.Contains(text, ","):
		return "", "", errors.New("a comma may mark decimals or thousands: write decimals with a point, and thousands with nothing")
	case strings.HasPrefix(text, "-"):
		return "", "", errors.New("an amount can't be negative")
	case match == nil || exponent.MatchString(text):
		return "", "", fmt.Errorf("expected an amount such as %s", examples)
	}
	return match[1], match[2], nil
}

// exactly rounds nothing, since that would pay in another sum than was typed.
func exactly(number string, decimals int, unit string) (*big.Int, error) {
	whole, fraction, _ := strings.Cut(number, ".")
	if fraction = strings.TrimRight(fraction, "0"); len(fraction) > decimals {
		return nil, fmt.Errorf("an amount in %s has at most %d decimals, not %d", unit, decimals, len(fraction))
	}
	amount, _ := new(big.Int).SetString("0"+whole+fraction+strings.Repeat("0", decimals-len(fraction)), 10)
	return amount, nil
}

// Decimal writes an amount of a least unit exactly, as a number of the unit that has so many decimals.
func Decimal(amount *big.Int, decimals int) string {
	digits := fmt.Sprintf("%0*s", decimals+1, amount.String())
	point := len(digits) - decimals
	return strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
}

// FormatEther writes wei exactly, in the unit that needs few leading zeros.
func FormatEther(wei *big.Int) string {
	switch digits := len(wei.String()); {
	case wei.Sign() == 0 || digits > etherDecimals-5:
		return Decimal(wei, etherDecimals) + " ether"
	case digits > gweiDecimals-3:
		return Decimal(wei, gweiDecimals) + " gwei"
	}
	return wei.String() + " wei"
}
