package org.haulberg.model.numbers;

import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The sign, code or name of a currency. One sign can stand for many currencies, so that $ agrees with USD and with
 * CAD, which do not agree with each other.
 *
 * @param text the mark as it was written
 * @param codes the ISO 4217 codes of the currencies that it can stand for
 */
public record CurrencyMark(String text, Set<String> codes) {
    private static final int LONGEST = 10;
    private static final int CODE_LENGTH = 3;
    private static final String DOLLARS = "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP CUP BRL JMD TTD BBD BSD"
            + " BZD BMD BND FJD GYD KYD LRD NAD SBD SRD XCD ZWL NIO";

    /** Marks in lower case and without a final point, then the codes. No single letter that is also a unit is here. */
    private static final String KNOWN = "$ dollar dollars=" + DOLLARS + """
            ;€ eur euro euros=EUR;£ sterling=GBP EGP GIP FKP SHP LBP SYP;¥ ￥=JPY CNY;円 yen jp¥ jpy=JPY
            ;元 yuan rmb cn¥ cny=CNY;us$ u$s $us usd=USD;gbp ￡=GBP;c$=CAD NIO;ca$ can$ $ca cad=CAD;a$ au$ $au aud=AUD
            ;nz$=NZD;s$ sg$=SGD;hk$=HKD;nt$=TWD;mx$ mex$=MXN;r$=BRL;rd$=DOP;$u=UYU;e£=EGP
            ;₹ inr=INR;rs ₨ rupee rupees=INR PKR LKR NPR MUR;zł zl pln=PLN;kč=CZK;kr=SEK NOK DKK ISK;dkr=DKK;nkr=NOK
            ;skr=SEK;fr sfr chf=CHF;lei=RON MDL;лв=BGN;₽ руб р=RUB BYN;₴ грн=UAH;₺=TRY;₩ ￦ 원=KRW;₪=ILS;₫ đ=VND
            ;฿=THB;₱=PHP;₦=NGN;₸=KZT;₾=GEL;₼=AZN;₡=CRC;₲=PYG;₵ gh₵=GHS;৳=BDT;rp=IDR;s/=PEN;ksh=KES;дин din=RSD
            ;cfa fcfa=XOF XAF;د.إ=AED;ر.س=SAR""";

    /** Marks that are currencies only in this letter case: ft is a length. */
    private static final Map<String, String> CASED = Map.of("Ft", "HUF", "R", "ZAR", "RM", "MYR", "TL", "TRY");

    private static final Map<String, Set<String>> CODES = codesByMark();

    /** The currency that the whole text stands for. */
    public static Optional<CurrencyMark> of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        String bare = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
        Set<String> codes = CASED.containsKey(bare)
                ? Set.of(CASED.get(bare))
                : CODES.get(bare.replace(" ", "").toLowerCase(Locale.ROOT));
        if (codes == null && (isSign(bare) || bare.length() == CODE_LENGTH && Iso.CODES.contains(bare))) {
            codes = Set.of(bare);
        }
        return codes == null ? codeWithSign(text) : Optional.of(new CurrencyMark(text, codes));
    }

    /** The currency that a unit names, as in "EUR/t", "k€" and "US dollars"; the most telling if it names several. */
    public static Optional<CurrencyMark> in(String unit) {
        CurrencyMark best = null;
        for (String word : unit == null ? new String[0] : unit.strip().split("[\\s/()\\[\\],'\\d]+")) {
            Optional<CurrencyMark> mark = of(word).or(() -> of(word.replaceFirst("^[kKmMT]", "")));
            if (mark.isPresent() && (best == null || mark.get().codes.size() < best.codes.size())) {
                best = mark.get();
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether both can be the same currency. */
    public boolean agreesWith(CurrencyMark other) {
        return codes == other.codes || !Collections.disjoint(codes, other.codes);
    }

    /** A code beside a sign that agrees with it, as in "USD $". */
    private static Optional<CurrencyMark> codeWithSign(String text) {
        if (text.length() <= CODE_LENGTH || !Iso.CODES.contains(text.substring(0, CODE_LENGTH))) {
            return Optional.empty();
        }
        var code = new CurrencyMark(text, Set.of(text.substring(0, CODE_LENGTH)));
        return of(text.substring(CODE_LENGTH).strip()).filter(code::agreesWith).map(sign -> code);
    }

    /** Any other sign is a currency of its own, but for those of hundredths. */
    private static boolean isSign(String text) {
        return text.length() == 1
                && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL
                && "¢￠₥".indexOf(text.charAt(0)) < 0;
    }

    private static Map<String, Set<String>> codesByMark() {
        Map<String, Set<String>> codes = new HashMap<>();
        for (String entry : KNOWN.split(";")) {
            String[] sides = entry.strip().split("=");
            Set<String> meant = Set.copyOf(List.of(sides[1].split(" ")));
            for (String mark : sides[0].split(" ")) {
                codes.put(mark, meant);
            }
        }
        return codes;
    }

    /** Loads the platform's list only when a text looks like a code. */
    private static final class Iso {
        static final Set<String> CODES = new HashSet<>();

        static {
            for (Currency currency : Currency.getAvailableCurrencies()) {
                CODES.add(currency.getCurrencyCode());
            }
        }
    }
}
