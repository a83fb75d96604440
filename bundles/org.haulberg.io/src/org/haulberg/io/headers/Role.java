package org.haulberg.io.headers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column of an analyst's own table can hold, with its usual headers, from the surest to the least sure. */
public enum Role {
    DATE(
            "date|ship date|shipment date|shipping date|shipped|shipped on|date shipped|dispatch date|despatch date"
                    + "|pickup date|load date|loading date|departure date|datum|versanddatum|fecha|data|delivery date"
                    + "|delivered|lieferdatum|*shipped date|*ship date|*delivered date|*pickup date|*delivery date"
                    + "|invoice date|day|week|month|period|quarter|*date|timestamp|monat|mois|mes|year"
                    + "|*ship dt|warenausgangsdatum|ladedatum|leistungsdatum|*datum|*fecha",
            "scheduled|planned|due|requested|promised|expected|estimated|recorded|created|updated|sent|expiry"),
    ORIGIN(
            "origin|plant|from|ship from|source|orig|origin name|origin city|from city|mill|works|factory"
                    + "|manufacturing site|shipping point|origin location|from location|pickup location|loading point"
                    + "|port of loading|werk|von|abgangsort|origine|origen|usine|*origin|*plant|*ship from|*from"
                    + "|*orig|*pickup city|shipper city|shipper|versandstelle|versandort|ladestelle|ladeort|départ|herkomst"
                    + "|warehouse|depot|site|supplier",
            "date|time|latitude|longitude|lat|lon|lng|valid|effective|weight|kg|km"),
    DESTINATION(
            "destination|market|to|ship to|dest|destination name|destination city|dest city|to city"
                    + "|destination location|to location|delivery location|port of discharge|nach|ziel|zielort|destino"
                    + "|destinazione|bestemming|*destination|*dest|*ship to|*market|*consignee city|*delivery city"
                    + "|consignee|consignee name|receiver|sink|warenempfänger|empfänger|empfangsort|entladestelle|entladeort"
                    + "|arrivée|customer|customer name|kunde|client|*to|store|city|country",
            "date|time|latitude|longitude|lat|lon|lng|valid|effective|weight|kg|km|bill|sold|up"),
    CARRIER(
            "carrier|carrier name|haulier|hauler|transporter|forwarder|freight forwarder|trucker|scac|spediteur"
                    + "|spedition|frachtführer|transporteur|transportista|vettore|vervoerder|*carrier|*haulier"
                    + "|*transporter|lsp|provider|service provider|operator|railroad|shipping line|mode|shipment mode"
                    + "|transport mode|*mode|vendor",
            "date|cost|rate|charge|invoice|payment|reference|ref"),
    QUANTITY(
            "quantity|qty|tonnes|tons|tonnage|weight|net weight|gross weight|volume|shipped quantity|menge|gewicht"
                    + "|quantité|poids|cantidad|peso|*weight|*tonnes|*tons|*quantity|*qty|*volume|kg|lbs|pallets|teu"
                    + "|wgt|wt|nettogewicht|bruttogewicht|tonnen|toneladas|quantità|units|cases|loads",
            "unit|uom|per|cost|rate|price|band|break|min|max"),
    FREIGHT(
            "freight|freight cost|freight charge|freight charges|freight amount|freight paid|freight spend|total freight"
                    + "|transport cost|shipping cost|spend|fracht|frachtkosten|fret|flete|*freight cost|*freight charge"
                    + "|*freight amount|*freight total|*transport cost|*shipping cost|total cost|total charge"
                    + "|total charges|cost|charge|charges|amount paid|linehaul|kosten|coût|*freight"
                    + "|frachtbetrag|transportkosten|*coût transport|*frais transport|coste|costo|amount|importe|montant|betrag",
            "per|rate|class|terms|term|type|forwarder|date|id|number|no|mode|unit|currency|planned|estimated|budget"),
    RATE(
            "rate|freight rate|unit rate|tariff|unit cost|*rate|*cost per|*freight per|*price per|*tariff|tarif|tarifa"
                    + "|frachtsatz|*preis per|*prix per|*kosten per",
            "mile|miles|mi|km|kilometre|kilometer|tkm|exchange|fx|tax|vat|type|id|date|surcharge|fuel|basis|unit of"),
    PRICE("price|preis|prix|precio|prezzo|prijs|unit price|quote|bid|*price", "mile|km|list|date"),
    REVENUE(
            "revenue|sales|sales value|net sales|sales amount|turnover|umsatz|*revenue|*sales value",
            "per|date|id|type"),
    PLACE("place|node|site|location|name|id|city|town|plant|market|code|*site|*location|*name|ort|standort", "type"),
    LATITUDE("latitude|lat|*latitude|*lat|breite|breitengrad|latitud|latitudine", "origin|destination"),
    LONGITUDE("longitude|lon|lng|long|*longitude|*lon|*lng|längengrad|longitud|longitudine", "origin|destination");

    private final List<String> usual;
    private final List<List<String>> usualWords;
    private final List<List<String>> barred;

    /**
     * A usual header is the whole of a column's name, or after a star some of its words. A name with a barred word is
     * of another kind, as "Scheduled date" or "Rate per mile".
     */
    Role(String usual, String barred) {
        this.usual = List.of(usual.split("\\|"));
        usualWords = this.usual.stream().map(Role::words).toList();
        this.barred = Stream.of(barred.split("\\|")).map(Role::words).toList();
    }

    private static List<String> words(String name) {
        return List.of(name.replace("*", "").split(" "));
    }

    /** The word for it, such as "origin". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The role of a word, in any letter case. */
    public static Optional<Role> named(String word) {
        return Stream.of(values())
                .filter(role -> role.name().equalsIgnoreCase(word.strip()))
                .findFirst();
    }

    /** How surely a header has this role, from 0 for the surest; -1 if it is not a usual one. */
    public int rank(String header) {
        HeaderWords words = new HeaderWords(header);
        // Its unit makes a rate of "Freight (USD/t)".
        boolean freightPerUnit = words.unitHas(List.of("per")) && FREIGHT.rank(words) >= 0;
        if (freightPerUnit && this == RATE && barred.stream().noneMatch(words::unitHas)) {
            return usual.indexOf("*cost per");
        }
        return freightPerUnit && this == FREIGHT ? -1 : rank(words);
    }

    private int rank(HeaderWords words) {
        if (barred.stream().anyMatch(word -> words.has(word) || this == RATE && words.unitHas(word))) {
            return -1;
        }
        for (int rank = 0; rank < usual.size(); rank++) {
            if (usual.get(rank).startsWith("*") ? words.has(usualWords.get(rank)) : words.is(usualWords.get(rank))) {
                return rank;
            }
        }
        return -1;
    }

    /** Whether a header is a usual one for this role. */
    public boolean fits(String header) {
        return rank(header) >= 0;
    }

    /** Whether a header is a usual one as a whole, and does not only have the words of one. */
    public boolean isNamedBy(String header) {
        return fits(header) && !usual.get(rank(header)).startsWith("*");
    }
}
